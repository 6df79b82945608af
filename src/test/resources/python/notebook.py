"""Runs the blocks of docs/python.md as a notebook would, for PythonIT.

Its arguments are the folder that holds them as cells.json, and a scenario. It writes what it saw to seen.json there.
"""

import json
import os
import signal
import sys
from pathlib import Path

import neo4j
import pandas as pd
import pyarrow as pa
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

page = {}


def run(cells):
    for cell in cells:
        exec(cell, page)  # noqa: S102


def watch_records():
    """Collects every value as the driver received it, before data() can turn a node into a dict."""
    values = []
    records = neo4j.Result.__iter__

    def watched(result):
        for record in records(result):
            values.extend(record)
            yield record

    neo4j.Result.__iter__ = watched
    return values


def leaves(value):
    if isinstance(value, list | dict):
        for part in value.values() if isinstance(value, dict) else value:
            yield from leaves(part)
    else:
        yield value


def saved(name, types, original):
    for loaded in pd.read_parquet(f"{name}.parquet", dtype_backend="pyarrow"), page["load_csv"](f"{name}.csv", types):
        pd.testing.assert_frame_equal(loaded, original, check_exact=True)
    # Whoever is sent the file may pass no options.
    assert pd.read_parquet(f"{name}.parquet").shape == original.shape
    return {
        "types": [str(kind).removesuffix("[pyarrow]") for kind in original.dtypes],
        "rows": [list(row.values()) for row in pa.Table.from_pandas(original).to_pylist()],
        "cells": pd.read_csv(f"{name}.csv", dtype=str, keep_default_na=False).to_numpy().ravel().tolist(),
    }


def recipe(cells):
    values = watch_records()
    InteractiveShell.instance()
    originals = {}
    with capture_output(stdout=False, stderr=False) as shown:
        for cell in cells:
            run([cell])
            # Later cells put what they have loaded under the same names.
            originals = {name: page[name] for name in ("people", "groups") if name in page} | originals
    (output,) = shown.outputs
    Path("notebook.html").write_text("<!doctype html><meta charset=utf-8>" + output.data["text/html"], encoding="utf-8")
    return {
        "people": saved("people", page["people_types"], originals["people"]),
        "groups": saved("groups", page["group_types"], originals["groups"]),
        "receivedTypes": sorted({type(leaf).__name__ for leaf in leaves(values)}),
        "received": repr(values),
    }


def failures(cells):
    run(cells[:-1])
    seen = {}
    try:
        page["call"](page["PEOPLE"], {"nodeLabel": "Person"})
    except neo4j.exceptions.ClientError as error:
        seen["error"] = error.message
    try:
        run(cells[-1:])
    except KeyboardInterrupt:
        seen["jobsAfterInterrupt"] = page["fetch"]("CALL communities.jobs()")
    empty = page["frame"](page["call"](page["GROUPS"], page["scope"] | {"minCommunitySize": 1000}), page["group_types"])
    page["save_parquet"](empty, "empty.parquet")
    page["save_csv"](empty, "empty.csv")
    seen["empty"] = saved("empty", page["group_types"], empty)
    page["driver"].close()
    os.environ["NEO4J_URI"] = os.environ["NEO4J_URI"].replace("bolt:", "neo4j:")
    try:
        run(cells[:1])
    except ValueError as error:
        seen["routing"] = str(error)
    return seen


# A process that was started in the background inherits that it ignores Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)
os.chdir(sys.argv[1])
scenario = {"recipe": recipe, "failures": failures}[sys.argv[2]]
Path("seen.json").write_text(json.dumps(scenario(json.loads(Path("cells.json").read_bytes()))), encoding="utf-8")
