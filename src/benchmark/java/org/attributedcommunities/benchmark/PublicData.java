package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.partition.Partition;

/** Reads the public data sets from a folder. Their formats and publishers are in docs/benchmarks.md. */
public record PublicData(Path folder) {
    /** The sets with classes that links and content both tell something about. */
    public static final List<String> NINE = List.of(
            "cora",
            "blogcatalog",
            "wiki",
            "acm",
            "dblp-authors",
            "amazon-photo",
            "coauthor-cs",
            "facebook-pages",
            "m10");

    /** The folder that the {@code datasets} property names, if any. A folder that is named must exist. */
    public static Optional<PublicData> configured() {
        String name = System.getProperty("datasets", "");
        if (!name.isEmpty() && !Files.isDirectory(Path.of(name))) {
            throw new IllegalArgumentException("-Ddatasets names " + name + ", which is not a folder.");
        }
        return name.isEmpty() ? Optional.empty() : Optional.of(new PublicData(Path.of(name)));
    }

    /** One data set for each ego, with the attributes that its owner has. */
    public List<Dataset> egos(String name) {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".circles"))
                    .sorted()
                    .map(file -> ego(name + "/" + file.replace(".circles", "")))
                    .toList();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private Dataset ego(String stem) {
        List<String> owner = file(stem + ".egofeat").rows(' ').get(0);
        Map<String, Integer> index = new HashMap<>();
        List<IntArrayList> tags = new ArrayList<>();
        file(stem + ".feat").forEachRow(' ', row -> {
            index.put(row.get(0), tags.size());
            tags.add(IntArrayList.toList(IntStream.range(0, owner.size())
                    .filter(i -> owner.get(i).equals("1") && row.get(i + 1).equals("1"))));
        });
        List<int[]> circles = file(stem + ".circles").rows('\t').stream()
                .map(row -> row.stream()
                        .skip(1)
                        .filter(index::containsKey)
                        .mapToInt(index::get)
                        .distinct()
                        .sorted()
                        .toArray())
                .filter(members -> members.length > 0)
                .toList();
        Graph graph = graph(file(stem + ".edges"), ' ', tags.size(), index::get);
        boolean tagged = tags.stream().anyMatch(held -> !held.isEmpty());
        return new Dataset(
                stem, graph, tagged ? List.of(Dataset.tags("tags", tags, owner.size())) : List.of(), circles);
    }

    /** A graph with a class for each node, and with words, titles, numbers or no attributes. */
    public Dataset labelled(String name) {
        String stem = name + "/" + name;
        IntArrayList labels = new IntArrayList();
        file(stem + ".label").forEachRow('\t', row -> labels.add(Integer.parseInt(row.get(0))));
        return new Dataset(
                name,
                graph(file(stem + ".edge"), '\t', labels.size(), Integer::parseInt),
                attributes(stem, labels.size()),
                new Partition(labels.toIntArray()).groups(1, Job.unattended(1)));
    }

    /** One that has both a text and its embedding. */
    public Dataset embedded(String name) {
        Dataset data = labelled(name);
        String values = name + "/" + name + ".values";
        float[][] vectors = oneForEachNode(file(values).rows('\t'), values, data.nodeCount()).stream()
                .map(PublicData::toFloats)
                .toArray(float[][]::new);
        return data.withAttributes(List.of(data.attributes().get(0), Dataset.vectors("embedding", vectors)));
    }

    private static float[] toFloats(List<String> row) {
        float[] numbers = new float[row.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Float.parseFloat(row.get(i));
        }
        return numbers;
    }

    private List<Attribute> attributes(String stem, int nodeCount) {
        if (has(stem + ".node")) {
            List<IntArrayList> words = Dataset.emptyLists(nodeCount);
            file(stem + ".node")
                    .forEachRow(
                            '\t', row -> words.get(Integer.parseInt(row.get(0))).add(Integer.parseInt(row.get(1))));
            int width =
                    words.stream().flatMapToInt(IntArrayList::intStream).max().orElse(-1) + 1;
            return width == 0 ? List.of() : List.of(Dataset.tags("words", words, width));
        }
        if (has(stem + ".text")) {
            return List.of(Dataset.sentences(
                    "title", oneForEachNode(file(stem + ".text").lines(), stem + ".text", nodeCount)));
        }
        if (has(stem + ".values")) {
            List<List<String>> rows = oneForEachNode(file(stem + ".values").rows('\t'), stem + ".values", nodeCount);
            return IntStream.range(0, rows.get(0).size())
                    .mapToObj(column -> Dataset.numbers(
                            "v" + column,
                            rows.stream()
                                    .mapToDouble(row -> Double.parseDouble(row.get(column)))
                                    .toArray()))
                    .toList();
        }
        return List.of();
    }

    private <T> List<T> oneForEachNode(List<T> lines, String name, int nodeCount) {
        if (lines.size() != nodeCount) {
            throw new IllegalArgumentException(folder.resolve(name) + " has " + lines.size() + " lines, but there are "
                    + nodeCount + " labels. Give each node one line.");
        }
        return lines;
    }

    /** A Facebook100 college, with its dormitories as the truth. They are among the attributes too. */
    public Dataset college(String name) {
        List<List<String>> table = file("facebook100/" + name + ".nodes.csv").rows(',');
        List<String> header = table.get(0);
        IntFunction<int[]> codes = column -> table.stream()
                .skip(1)
                .mapToInt(row -> row.get(column).isEmpty() ? -1 : Integer.parseInt(row.get(column)))
                .toArray();
        GraphBuilder edges = new GraphBuilder(table.size() - 1, false);
        file("facebook100/" + name + ".edges.csv").rows(',').stream()
                .skip(1)
                .forEach(row -> edges.add(Integer.parseInt(row.get(0)), Integer.parseInt(row.get(1)), 1));
        return new Dataset(
                name,
                edges.build(Job.unattended(1)),
                IntStream.range(1, header.size())
                        .mapToObj(column -> Dataset.categories(header.get(column), codes.apply(column)))
                        .toList(),
                new Partition(codes.apply(header.indexOf("dorm"))).groups(1, Job.unattended(1)));
    }

    /** Airports with their places, runways and elevations. Their countries are the truth. */
    public Dataset airRoutes() {
        List<List<String>> table = file("air-routes/airports.csv").rows(',');
        Function<String, List<String>> column = title -> table.stream()
                .skip(1)
                .map(row -> row.get(table.get(0).indexOf(title)))
                .toList();
        List<String> codes = column.apply("code");
        GraphBuilder edges = new GraphBuilder(codes.size(), false);
        file("air-routes/routes.csv").rows(',').stream()
                .skip(1)
                .forEach(row -> edges.add(codes.indexOf(row.get(0)), codes.indexOf(row.get(1)), 1));
        List<String> latitudes = column.apply("lat");
        List<String> longitudes = column.apply("lon");
        float[][] degrees = IntStream.range(0, codes.size())
                .mapToObj(node -> toFloats(List.of(latitudes.get(node), longitudes.get(node))))
                .toArray(float[][]::new);
        Stream<Attribute> measures = Stream.of("runways", "longest", "elev")
                .map(title -> Dataset.numbers(
                        title,
                        column.apply(title).stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        List<String> countries = column.apply("country");
        return new Dataset(
                "air-routes",
                edges.build(Job.unattended(1)),
                Stream.concat(Stream.of(Dataset.places("place", degrees)), measures)
                        .toList(),
                Partition.of(codes.size(), node -> countries.indexOf(countries.get(node)))
                        .groups(1, Job.unattended(1)));
    }

    /** Characters, linked by how often they are mentioned together. It has neither attributes nor a truth. */
    public Dataset mentions() {
        List<List<String>> rows =
                file("asoiaf/mentions.csv").rows(',').stream().skip(1).toList();
        List<String> names = rows.stream()
                .flatMap(row -> row.stream().limit(2))
                .distinct()
                .sorted()
                .toList();
        GraphBuilder edges = new GraphBuilder(names.size(), true);
        rows.forEach(row -> edges.add(
                Collections.binarySearch(names, row.get(0)),
                Collections.binarySearch(names, row.get(1)),
                Double.parseDouble(row.get(2))));
        return new Dataset("asoiaf", edges.build(Job.unattended(1)), List.of(), List.of());
    }

    public Disney disney() {
        return Disney.read(folder.resolve("disney"));
    }

    public boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    private static Graph graph(TextFile pairs, char separator, int nodes, ToIntFunction<String> index) {
        GraphBuilder edges = new GraphBuilder(nodes, false);
        pairs.forEachRow(separator, row -> edges.add(index.applyAsInt(row.get(0)), index.applyAsInt(row.get(1)), 1));
        return edges.build(Job.unattended(1));
    }

    TextFile file(String name) {
        return new TextFile(folder.resolve(name));
    }
}
