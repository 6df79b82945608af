package org.attributedcommunities.demo;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One self-contained page, made only from the properties that the recipes wrote under 'community' and 'focus'. */
public final class Report {
    private static final List<String> COLOURS =
            List.of("#2a78d6", "#e8833a", "#1baf7a", "#9b59b6", "#d6a700", "#e0559b", "#5bb8c9", "#8c6d46");
    private static final int SIZE = 680;
    private static final double RADIUS = 8;
    private static final String PAGE = """
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><title>Communities</title>
            <style>
            body {font: 14px system-ui, sans-serif; color: #222; margin: 20px 28px}
            h1 {font-size: 22px; margin: 0} h2 {font-size: 15px; margin: 12px 0 4px} p {color: #555; margin: 4px 0}
            main {display: flex; flex-wrap: wrap; gap: 32px} section {flex: 1; min-width: 320px}
            .row {display: grid; grid-template-columns: 200px 1fr 44px; gap: 8px; align-items: center; overflow-wrap: anywhere}
            .bar {height: 10px; border-radius: 3px} line {stroke: #ddd} small {color: #777; font-weight: normal}
            </style>
            <h1>Communities, and what explains them</h1>
            <p>A split dot is in several communities. A black ring marks an outlier. Bars show each attribute's relevance.</p>
            <main><svg width="720" height="720" viewBox="-20 -20 720 720" role="img">GRAPH</svg><section>LISTS</section></main></html>
            """;

    private Report() {}

    public static String of(Cypher cypher) {
        List<Map<String, Object>> people = cypher.rows("""
                MATCH (p:Person)
                RETURN elementId(p) AS id, p.name AS name, coalesce(p.communityIds, []) AS ids, p.focusOutlierAttributes AS deviates
                ORDER BY name""");
        List<Object> ids = people.stream().map(person -> person.get("id")).toList();
        List<int[]> edges =
                cypher
                        .rows("MATCH (a:Person)-[:KNOWS]->(b:Person) RETURN elementId(a) AS a, elementId(b) AS b")
                        .stream()
                        .map(edge -> new int[] {ids.indexOf(edge.get("a")), ids.indexOf(edge.get("b"))})
                        .toList();
        List<String> parts = Pattern.compile("GRAPH|LISTS").splitAsStream(PAGE).toList();
        return parts.get(0)
                + graph(people, edges)
                + parts.get(1)
                + communities(cypher)
                + outliers(people)
                + parts.get(2);
    }

    private static String graph(List<Map<String, Object>> people, List<int[]> edges) {
        double[][] points = Layout.of(people.size(), edges);
        StringBuilder svg = new StringBuilder();
        edges.forEach(edge -> svg.append(String.format(
                Locale.ROOT,
                "<line x1='%.0f' y1='%.0f' x2='%.0f' y2='%.0f'/>",
                SIZE * points[edge[0]][0],
                SIZE * points[edge[0]][1],
                SIZE * points[edge[1]][0],
                SIZE * points[edge[1]][1])));
        for (int node = 0; node < people.size(); node++) {
            Map<String, Object> person = people.get(node);
            svg.append(String.format(
                    Locale.ROOT,
                    "<g transform='translate(%.0f %.0f)'><title>%s</title><circle r='%s' fill='#bbb'/>",
                    SIZE * points[node][0],
                    SIZE * points[node][1],
                    escape(person.get("name")),
                    RADIUS));
            List<Long> memberships = Cypher.listOf(Long.class, asList(person.get("ids")));
            for (int i = 0; i < memberships.size(); i++) {
                svg.append(String.format(
                        Locale.ROOT,
                        "<circle r='%s' fill='none' stroke='%s' stroke-width='%s' pathLength='%d' stroke-dasharray='1 99' transform='rotate(%d)'/>",
                        RADIUS / 2,
                        colour(memberships.get(i)),
                        RADIUS,
                        memberships.size(),
                        90 + 360 * i / memberships.size()));
            }
            svg.append(
                    person.get("deviates") == null
                            ? "</g>"
                            : "<circle r='12' fill='none' stroke='black' stroke-width='2.5'/></g>");
        }
        return svg.toString();
    }

    private static String communities(Cypher cypher) {
        StringBuilder html = new StringBuilder();
        for (Map<String, Object> row : cypher.rows("""
                MATCH (p:Person) WHERE p.community IS NOT NULL
                WITH DISTINCT p.community AS id, p.communityAttributes[..3] AS names, p.communityRelevance[..3] AS relevance
                RETURN id, names, relevance, COUNT { (m:Person) WHERE id IN m.communityIds } AS size ORDER BY id""")) {
            long id = (Long) row.get("id");
            html.append(String.format(
                    Locale.ROOT,
                    "<h2><span style='color:%s'>&#9679;</span> Community %d <small>%s people</small></h2>",
                    colour(id),
                    id,
                    row.get("size")));
            List<Double> relevance = Cypher.listOf(Double.class, asList(row.get("relevance")));
            for (int i = 0; i < relevance.size(); i++) {
                html.append(String.format(
                        Locale.ROOT,
                        "<div class='row'><span>%s</span><div class='bar' style='width:%.0f%%;background:%s'></div><small>%.1f</small></div>",
                        escape(asList(row.get("names")).get(i)),
                        100 * relevance.get(i) / relevance.get(0),
                        colour(id),
                        relevance.get(i)));
            }
        }
        return html.toString();
    }

    private static String outliers(List<Map<String, Object>> people) {
        return people.stream()
                .filter(person -> person.get("deviates") != null)
                .map(person -> "<p>" + escape(person.get("name")) + " differs in "
                        + asList(person.get("deviates")).stream()
                                .map(Report::escape)
                                .collect(Collectors.joining(" and "))
                        + ".</p>")
                .collect(Collectors.joining("", "<h2>Outliers</h2>", ""));
    }

    /** A stored list comes back from the embedded API as an array. */
    private static List<?> asList(Object value) {
        return value instanceof List<?> list
                ? list
                : IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList();
    }

    private static String colour(long id) {
        return COLOURS.get((int) (id % COLOURS.size()));
    }

    private static String escape(Object text) {
        return String.valueOf(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&quot;");
    }
}
