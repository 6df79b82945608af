package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.GraphBuilder;
import org.attributedcommunities.partition.Labels;

/** Reads the public data sets from a folder. Their formats and publishers are in docs/benchmarks.md. */
public record PublicData(Path folder) {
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
        String[] owner = rows(stem + ".egofeat", "\\s+").get(0);
        Map<String, Integer> index = new HashMap<>();
        List<IntArrayList> tags = new ArrayList<>();
        for (String[] row : rows(stem + ".feat", "\\s+")) {
            index.put(row[0], tags.size());
            tags.add(IntArrayList.toList(
                    IntStream.range(0, owner.length).filter(i -> owner[i].equals("1") && row[i + 1].equals("1"))));
        }
        List<int[]> circles = rows(stem + ".circles", "\\s+").stream()
                .map(row -> Arrays.stream(row)
                        .skip(1)
                        .filter(index::containsKey)
                        .mapToInt(index::get)
                        .distinct()
                        .sorted()
                        .toArray())
                .filter(members -> members.length > 0)
                .toList();
        Graph graph = graph(rows(stem + ".edges", "\\s+"), tags.size(), index::get);
        boolean tagged = tags.stream().anyMatch(held -> !held.isEmpty());
        return new Dataset(
                stem, graph, tagged ? List.of(Dataset.tags("tags", tags, owner.length)) : List.of(), circles);
    }

    /** Cora or BlogCatalog. */
    public Dataset labelled(String name) {
        String stem = name + "/" + name;
        int[] labels = rows(stem + ".label", "\\s+").stream()
                .mapToInt(row -> Integer.parseInt(row[0]))
                .toArray();
        List<IntArrayList> words = Dataset.emptyLists(labels.length);
        rows(stem + ".node", "\\s+")
                .forEach(row -> words.get(Integer.parseInt(row[0])).add(Integer.parseInt(row[1])));
        int width = words.stream().flatMapToInt(IntArrayList::intStream).max().orElseThrow() + 1;
        return new Dataset(
                name,
                graph(rows(stem + ".edge", "\\s+"), labels.length, Integer::parseInt),
                List.of(Dataset.tags("words", words, width)),
                Labels.groups(labels, 1, Job.unattended(1)));
    }

    /** A Facebook100 college, with its dormitories as the truth. */
    public Dataset college(String name) {
        List<String[]> table = rows("facebook100/" + name + ".nodes.csv", ",");
        List<String> header = List.of(table.get(0));
        IntFunction<int[]> codes = column -> table.stream()
                .skip(1)
                .mapToInt(row -> column >= row.length || row[column].isEmpty() ? -1 : Integer.parseInt(row[column]))
                .toArray();
        List<String[]> edges = rows("facebook100/" + name + ".edges.csv", ",");
        return new Dataset(
                name,
                graph(edges.subList(1, edges.size()), table.size() - 1, Integer::parseInt),
                IntStream.range(1, header.size())
                        .mapToObj(column -> Dataset.categories(header.get(column), codes.apply(column)))
                        .toList(),
                Labels.groups(codes.apply(header.indexOf("dorm")), 1, Job.unattended(1)));
    }

    /** The Disney films with their titles. The one true set holds the labelled outliers. */
    public record Films(Dataset data, List<String> titles) {}

    public Films disney() {
        String xml = String.join("", lines("disney/DisneyWithClusters.graphml"));
        List<String[]> films = matches("<node id=\"(\\w+)\">(.*?)</node>", xml);
        List<String> codes = films.stream().map(film -> film[0]).toList();
        Map<String, double[]> columns = new TreeMap<>();
        for (int node = 0; node < films.size(); node++) {
            for (String[] cell : matches("<data key=\"([A-Z]\\w+)\">([-\\d.E]+)</data>", films.get(node)[1])) {
                double value = Double.parseDouble(cell[1]);
                columns.computeIfAbsent(cell[0], key -> new double[films.size()])[node] =
                        value == -1 ? Double.NaN : value;
            }
        }
        Map<String, String> titles = new HashMap<>();
        rows("disney/codes_titles.csv", ",").forEach(row -> titles.put(row[1], row[2]));
        int[] outliers = rows("disney/OutliersLabelsDisney_6.csv", ";").stream()
                .filter(row -> row[1].equals("1"))
                .mapToInt(row -> codes.indexOf(row[0]))
                .sorted()
                .toArray();
        Dataset data = new Dataset(
                "disney",
                graph(matches("<edge source=\"(\\w+)\" target=\"(\\w+)\"", xml), codes.size(), codes::indexOf),
                columns.entrySet().stream()
                        .map(column -> Dataset.numbers(column.getKey(), column.getValue()))
                        .toList(),
                List.of(outliers));
        return new Films(
                data,
                codes.stream().map(code -> titles.getOrDefault(code, code)).toList());
    }

    private static List<String[]> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> new String[] {match.group(1), match.group(2)})
                .toList();
    }

    private static Graph graph(List<String[]> pairs, int nodes, ToIntFunction<String> index) {
        GraphBuilder edges = new GraphBuilder(nodes, false);
        pairs.forEach(pair -> edges.add(index.applyAsInt(pair[0]), index.applyAsInt(pair[1]), 1));
        return edges.build(Job.unattended(1));
    }

    private List<String[]> rows(String file, String separator) {
        Pattern pattern = Pattern.compile(separator);
        return lines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> pattern.split(line.strip()))
                .toList();
    }

    private List<String> lines(String file) {
        try {
            return Files.readAllLines(folder.resolve(file));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
