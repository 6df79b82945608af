package org.attributedcommunities.explain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.names.Names;

/** Gives the communities of one result short names, none of them twice. */
public final class Captions {
    /** The leading traits that are looked at. A limit on time. */
    static final int MOST_TRAITS = 10;
    /** A limit on the phrases or members in a caption. */
    private static final int MOST_PARTS = 3;
    /** A limit on the letters of a caption, before what makes it distinct. */
    private static final int LETTERS = 60;
    /** A limit on the letters of a member's name. */
    private static final int NAME_LETTERS = 36;
    /** The leading members whose names are tried. A limit on time. */
    private static final int LEADERS = 8;
    /** The leading members among whom an earlier caption's names are looked for. A limit on time. */
    private static final int NAMEABLE = 100;

    private final IntFunction<Optional<String>> nodeNames;
    private final IntFunction<String> ids;
    private final Set<String> taken = new HashSet<>();

    /** {@code ids} goes by a community's position. */
    public Captions(IntFunction<Optional<String>> nodeNames, IntFunction<String> ids) {
        this.nodeNames = nodeNames;
        this.ids = ids;
    }

    /** A caption that is taken gains another phrase, or else the leading member, or else the id. */
    String next(Community community, List<Trait> traits, int index) {
        List<Trait> telling = traits.stream()
                .limit(MOST_TRAITS)
                .filter(trait -> trait.phrase().isPresent())
                .toList();
        String id = tail(ids.apply(index));
        if (telling.isEmpty()) {
            List<String> leaders = leaders(community);
            return distinct(leaders.isEmpty() ? "Community " + id : joined(leaders), id);
        }
        List<String> leading = phrases(telling.stream()
                .filter(trait -> !Proportions.dwarfs(telling.get(0).relevance(), trait.relevance())));
        String caption = joined(leading);
        if (!taken.contains(caption)) {
            return distinct(caption, id);
        }
        return distinct(
                phrases(telling.stream()).stream()
                        .filter(phrase -> !caption.contains(phrase))
                        .map(phrase -> caption + ", " + Names.cut(phrase, NAME_LETTERS))
                        .filter(longer -> !taken.contains(longer))
                        .findFirst()
                        .or(() -> leaders(community).stream().findFirst().map(name -> caption + " (" + name + ")"))
                        .orElse(caption),
                id);
    }

    /** Whether all that an earlier caption says could be said today: that these traits tell, and that those it names are members. */
    boolean isTrue(String caption, Community community, List<Trait> traits) {
        List<String> phrases = phrases(traits.stream()).stream()
                .flatMap(phrase -> Stream.of(phrase, Names.cut(phrase, LETTERS), Names.cut(phrase, NAME_LETTERS)))
                .toList();
        return CaptionCheck.consistsOf(caption, phrases)
                || CaptionCheck.consistsOf(
                        caption,
                        Stream.concat(phrases.stream(), names(community, NAMEABLE))
                                .toList());
    }

    private String distinct(String caption, String id) {
        return unlike(taken, caption, id);
    }

    /** The caption, with the id added if it is among those {@code taken}. It then joins them. */
    public static String unlike(Set<String> taken, String caption, String id) {
        String distinct = caption;
        for (int attempt = 0; !taken.add(distinct); attempt++) {
            distinct = caption + " #" + (attempt == 0 ? id : Integer.toString(taken.size() + attempt));
        }
        return distinct;
    }

    private static List<String> phrases(Stream<Trait> traits) {
        return traits.flatMap(trait -> trait.phrase().stream()).distinct().toList();
    }

    private List<String> leaders(Community community) {
        return names(community, LEADERS).limit(MOST_PARTS).toList();
    }

    /** Those of so many leading members. */
    private Stream<String> names(Community community, int most) {
        return Arrays.stream(community.ranked())
                .limit(most)
                .mapToObj(nodeNames)
                .filter(Optional::isPresent)
                .map(name -> Names.cut(name.get(), NAME_LETTERS))
                .distinct();
    }

    private static String joined(List<String> parts) {
        StringBuilder caption = new StringBuilder(Names.cut(parts.get(0), LETTERS));
        for (int i = 1;
                i < Math.min(MOST_PARTS, parts.size())
                        && caption.length() + 2 + parts.get(i).length() <= LETTERS;
                i++) {
            caption.append(", ").append(parts.get(i));
        }
        return caption.toString();
    }

    /** Long ids, such as URLs, differ at their ends. */
    private static String tail(String id) {
        int length = id.codePointCount(0, id.length());
        return length <= NAME_LETTERS ? id : "…" + id.substring(id.offsetByCodePoints(0, length - NAME_LETTERS + 1));
    }
}
