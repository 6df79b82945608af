package org.attributedcommunities.explain.report;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;

/** Reads the data back out of a page. */
final class Pages {
    private Pages() {}

    static Page dataOf(String html) {
        String start = "<script id=\"data\" type=\"application/json\">";
        int from = html.indexOf(start) + start.length();
        return new Gson().fromJson(html.substring(from, html.indexOf("</script>", from)), Page.class);
    }

    static List<String> names(Page page, Page.Group group) {
        return Arrays.stream(group.members())
                .mapToObj(at -> page.nodes().get(at).name())
                .toList();
    }
}
