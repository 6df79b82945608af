package org.attributedcommunities.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The Disney films with their titles. The one true set holds the labelled outliers. */
public record Disney(Dataset data, List<String> titles) {
    private static final double MISSING = -1;

    static Disney read(Path folder) {
        Document graphml = parse(folder.resolve("DisneyWithClusters.graphml"));
        List<Element> films = elements(graphml.getElementsByTagName("node"));
        List<String> codes = films.stream().map(film -> film.getAttribute("id")).toList();
        Map<String, double[]> columns = new TreeMap<>();
        for (int node = 0; node < films.size(); node++) {
            for (Element cell : elements(films.get(node).getElementsByTagName("data"))) {
                String key = cell.getAttribute("key");
                // The keys in lower case were added by the tool that drew the graph.
                if (Character.isUpperCase(key.charAt(0))) {
                    double value = Double.parseDouble(cell.getTextContent());
                    columns.computeIfAbsent(key, name -> new double[films.size()])[node] =
                            value == MISSING ? Double.NaN : value;
                }
            }
        }
        GraphBuilder edges = new GraphBuilder(codes.size(), false);
        for (Element edge : elements(graphml.getElementsByTagName("edge"))) {
            edges.add(codes.indexOf(edge.getAttribute("source")), codes.indexOf(edge.getAttribute("target")), 1);
        }
        Map<String, String> titles = new HashMap<>();
        new TextFile(folder.resolve("codes_titles.csv")).forEachRow(',', row -> titles.put(row.get(1), row.get(2)));
        int[] outliers = new TextFile(folder.resolve("OutliersLabelsDisney_6.csv"))
                .rows(';').stream()
                        .filter(row -> row.get(1).equals("1"))
                        .mapToInt(row -> codes.indexOf(row.get(0)))
                        .sorted()
                        .toArray();
        Dataset data = new Dataset(
                "disney",
                edges.build(Job.unattended(1)),
                columns.entrySet().stream()
                        .map(column -> Dataset.numbers(column.getKey(), column.getValue()))
                        .toList(),
                List.of(outliers));
        return new Disney(
                data,
                codes.stream().map(code -> titles.getOrDefault(code, code)).toList());
    }

    private static Document parse(Path file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder().parse(file.toFile());
        } catch (IOException | ParserConfigurationException | SAXException cause) {
            throw new IllegalArgumentException("Cannot read " + file + " as GraphML: " + cause.getMessage(), cause);
        }
    }

    private static List<Element> elements(NodeList list) {
        return IntStream.range(0, list.getLength())
                .mapToObj(i -> (Element) list.item(i))
                .toList();
    }
}
