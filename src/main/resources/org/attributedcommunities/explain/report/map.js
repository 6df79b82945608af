// Draws the circles, their ties and as many captions as fit at the present zoom.
export const map = (() => {
  const LINE = 14;
  const LETTER = 6.6;
  // A community whose radius is this share of the view gives its caption up for its children's.
  const OPEN_SHARE = 0.33;
  const svg = d3.select("#map");
  const world = svg.append("g");
  const lines = world.append("g");
  const discs = world.append("g");
  const ownLines = world.append("g").attr("pointer-events", "none");
  const captions = svg.append("g");
  const zoom = d3.zoom().on("zoom", (event) => {
    world.attr("transform", event.transform);
    caption();
  });
  let lit;

  const view = () => svg.node().getBoundingClientRect();
  const isDimmed = (community) => lit !== undefined && !lit.has(community);

  function wrap(text, width, most) {
    // A comma within a range parts no phrases.
    const phrases = text.split(/, (?![^[(]*[\])])/);
    if (phrases.length <= most && phrases.every((phrase) => phrase.length <= width)) return phrases;
    const rows = [];
    // Attributes have an equals sign where words have a space.
    for (const word of text.split(/(?<=[ =])/)) {
      if (rows.length > 0 && (rows.at(-1) + word).trimEnd().length <= width) rows[rows.length - 1] += word;
      else rows.push(word);
    }
    return rows.slice(0, most).map((row, i) => {
      const letters = [...row.trimEnd()];
      const isCut = letters.length > width || (i === most - 1 && rows.length > most);
      return isCut ? `${letters.slice(0, width - 1).join("")}\u2026` : letters.join("");
    });
  }

  function captioned(communities, transform, box) {
    return communities.flatMap((community) => {
      const [x, y] = transform.apply([community.x, community.y]);
      const r = community.r * transform.k;
      if (r < 11 || x + r < 0 || y + r < 0 || x - r > box.width || y - r > box.height) return [];
      const isOpen = community.children.length > 0 && r > OPEN_SHARE * Math.min(box.width, box.height);
      if (isOpen) return captioned(community.children, transform, box);
      const most = Math.min(5, Math.floor((1.5 * r) / LINE) - 1);
      const fit = (text) => wrap(text, Math.min(28, Math.floor((1.9 * r) / LETTER)), Math.max(0, most));
      const whole = fit(community.caption);
      // Where room is short, "NO" says more than "countr…".
      const rows = whole.some((row) => row.endsWith("\u2026"))
        ? fit(community.caption.replace(/[^\s=]+=/g, ""))
        : whole;
      return [{ community, x, y, rows: [...rows, model.number(community.size)] }];
    });
  }

  function caption() {
    captions
      .selectAll("text")
      .data(captioned(model.roots, d3.zoomTransform(svg.node()), view()))
      .join("text")
      .classed("dimmed", (label) => isDimmed(label.community))
      .attr("transform", (label) => `translate(${label.x} ${label.y + 4 - (LINE * (label.rows.length - 1)) / 2})`)
      .selectAll("tspan")
      .data((label) => label.rows)
      .join("tspan")
      .classed("size", (_, i, all) => i === all.length - 1)
      .attr("x", 0)
      .attr("y", (_, i) => i * LINE)
      .text((row) => row);
  }

  // From rim to rim, so that no line crosses the captions at its ends.
  function drawTies(layer, ties) {
    const widest = d3.max(ties, (tie) => (tie.kind === "overlaps" ? tie.amount : 0));
    const rim = (from, to, axis) =>
      from[axis] + ((to[axis] - from[axis]) * from.r) / Math.hypot(to.x - from.x, to.y - from.y);
    layer
      .selectAll("line")
      .data(ties)
      .join("line")
      .attr("class", (tie) => (tie.kind === "overlaps" ? "overlap" : "link"))
      .attr("stroke-width", (tie) => (tie.kind === "overlaps" ? 1 + (9 * tie.amount) / Math.max(10, widest) : 1))
      .attr("x1", (tie) => rim(tie.source, tie.target, "x"))
      .attr("y1", (tie) => rim(tie.source, tie.target, "y"))
      .attr("x2", (tie) => rim(tie.target, tie.source, "x"))
      .attr("y2", (tie) => rim(tie.target, tie.source, "y"));
  }

  function frame(communities, share) {
    const [left, right] = d3.extent(communities.flatMap((one) => [one.x - one.r, one.x + one.r]));
    const [top, bottom] = d3.extent(communities.flatMap((one) => [one.y - one.r, one.y + one.r]));
    const { width, height } = view();
    const scale = share * Math.min(width / (right - left), height / (bottom - top));
    const centred = d3.zoomIdentity.translate(width / 2, height / 2).scale(scale);
    svg.call(zoom.transform, centred.translate(-(left + right) / 2, -(top + bottom) / 2));
  }

  function draw(onSelect) {
    const { width, height } = view();
    drawTies(lines, layout.place(Math.min(1.6, Math.max(0.7, width / height || 1))));
    // Packed circles leave no room to see a line between them.
    if (layout.isArranged) ownLines.lower();
    discs
      .selectAll("circle")
      .data(model.communities)
      .join("circle")
      .attr("cx", (one) => one.x)
      .attr("cy", (one) => one.y)
      .attr("r", (one) => one.r)
      .attr("stroke", (one) => one.colour)
      .attr("stroke-opacity", (one) => 0.5 ** one.level)
      .attr("fill", (one) => d3.interpolateRgb("#fff", one.colour)(Math.min(0.6, 0.22 + 0.11 * one.level)))
      .on("click", (event, one) => {
        event.stopPropagation();
        onSelect(clicked(one));
      })
      .append("title")
      .text((one) => `${one.caption}\n${model.count(one.size, "member")}`);
    svg
      .call(zoom)
      .on("dblclick.zoom", null)
      .on("click", () => onSelect(undefined));
  }

  // Children cover their parent, so a click means the community whose caption is showing.
  function clicked(community) {
    const { width, height } = view();
    const isOpen = (one) => one.r * d3.zoomTransform(svg.node()).k > OPEN_SHARE * Math.min(width, height);
    return model.lineage(community).find((one) => !isOpen(one)) ?? community;
  }

  function select(community) {
    discs.selectAll("circle").classed("selected", (one) => one === community);
    const overlaps = community?.ties.overlaps ?? [];
    drawTies(
      ownLines,
      overlaps.map(({ other, amount }) => ({ source: community, target: other, amount, kind: "overlaps" })),
    );
    if (community?.children.length > 0) frame([community], 0.92);
    else if (community?.parent) frame([community.parent], 0.92);
    else frame(model.roots, 0.94);
    if (community && community.r * d3.zoomTransform(svg.node()).k < 20) frame([community], 0.15);
  }

  // Dims all but these and their ancestors. Without any, it dims none.
  function highlight(communities) {
    lit = communities && new Set(communities.flatMap(model.lineage));
    discs.selectAll("circle").classed("dimmed", isDimmed);
    caption();
  }

  return { draw, select, highlight };
})();
