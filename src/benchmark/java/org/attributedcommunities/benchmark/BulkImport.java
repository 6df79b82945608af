package org.attributedcommunities.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.store.Entities;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.FileSystemAbstraction;

/** Puts a data set into a server that has not started, with Neo4j's own importer. Transactions would take hours. */
final class BulkImport {
    private static final String LABEL = "Imported";

    private BulkImport() {}

    /** The nodes get the properties that {@link Stored#load} gives them. */
    static void into(Path home, Dataset data) {
        Path nodes = home.resolve("nodes.csv");
        Path edges = home.resolve("edges.csv");
        Path log = home.resolve("import.log");
        try (PrintStream out = new PrintStream(log.toFile(), StandardCharsets.UTF_8);
                FileSystemAbstraction files = new DefaultFileSystemAbstraction()) {
            writeNodes(
                    data.withAttributes(data.attributes().stream()
                            .filter(attribute -> attribute.type() != Attribute.Type.VECTOR)
                            .toList()),
                    nodes);
            writeEdges(data.graph(), edges);
            int status = AdminTool.execute(
                    new ExecutionContext(home, home, out, out, files),
                    "database",
                    "import",
                    "full",
                    "--id-type=actual",
                    "--max-off-heap-memory=2g",
                    "--report-file=" + home.resolve("import.report"),
                    "--nodes=" + LABEL + "=" + nodes,
                    "--relationships=LINK=" + edges);
            if (status != 0) {
                throw new IllegalStateException("The import failed: see " + log);
            }
            Files.delete(nodes);
            Files.delete(edges);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** Once the server runs, adds the empty lists, which the importer takes for missing values, and the vectors, which are slow as text. */
    static Stored finish(Cypher cypher, Dataset data) {
        try (Transaction transaction = cypher.database().beginTx()) {
            for (Attribute attribute : data.attributes()) {
                if (attribute instanceof Attribute.Tokens tokens && tokens.type() == Attribute.Type.TAGS) {
                    IntStream.range(0, data.nodeCount())
                            .filter(node -> tokens.rows().size(node) == 0 && !tokens.isMissing(node))
                            .forEach(node -> Entities.byId(transaction, node).setProperty(tokens.name(), new long[0]));
                }
            }
            transaction.commit();
        }
        data.attributes().stream()
                .filter(Attribute.Vectors.class::isInstance)
                .forEach(vectors -> Stored.inBatches(cypher, data.nodeCount(), (transaction, node) -> {
                    if (!vectors.isMissing(node)) {
                        Entities.byId(transaction, node).setProperty(vectors.name(), Stored.value(vectors, node));
                    }
                }));
        return new Stored(cypher, data, LABEL);
    }

    private static void writeNodes(Dataset data, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(":ID,n:int");
            for (Attribute attribute : data.attributes()) {
                out.write("," + attribute.name() + ":" + columnType(attribute));
            }
            for (int node = 0; node < data.nodeCount(); node++) {
                out.write("\n" + node + "," + node);
                for (Attribute attribute : data.attributes()) {
                    out.write("," + (attribute.isMissing(node) ? "" : cell(Stored.value(attribute, node))));
                }
            }
        }
    }

    private static String columnType(Attribute attribute) {
        return switch (attribute.type()) {
            case NUMERIC -> "double";
            case BOOLEAN -> "boolean";
            case CATEGORICAL -> "string";
            case TAGS -> "long[]";
            case TEXT, VECTOR, POINT -> throw new IllegalArgumentException("Load text and points with Stored.load.");
        };
    }

    private static String cell(Object value) {
        return value instanceof long[] tags
                ? Arrays.stream(tags).mapToObj(Long::toString).collect(Collectors.joining(";"))
                : value.toString();
    }

    private static void writeEdges(Graph graph, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(":START_ID,:END_ID");
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node), end = graph.endOfEarlier(node); slot < end; slot++) {
                    out.write("\n" + node + "," + graph.target(slot));
                }
            }
        }
    }
}
