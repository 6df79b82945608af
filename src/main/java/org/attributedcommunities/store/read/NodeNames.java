package org.attributedcommunities.store.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.store.values.text.Analyser;
import org.attributedcommunities.store.values.text.Language;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** What a person would call a node. */
public final class NodeNames {
    /** The properties that hold a name, the likeliest first. An id is the last resort, if it has no digits. */
    private static final List<Pattern> NAMES = Stream.of(
                    "name|nom|nombre|nome|naam|namn|navn",
                    "title|titel|titre|titulo|titolo",
                    "(full|display|company|product)_?name",
                    "caption|label|headline|subject",
                    "(last|sur|family)_?name",
                    ".*(name|title)|handle|login|symbol|term|word",
                    "desc|description|summary|text",
                    "id|code")
            .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern SPACE = Pattern.compile(" ");

    /** No caption shows more. */
    private static final int LETTERS = 200;

    private final Scope scope;

    private final Map<String, Analyser> texts = new HashMap<>();

    public NodeNames(Scope scope, List<Attribute> attributes) {
        this.scope = scope;
        for (Attribute attribute : attributes) {
            if (attribute instanceof Attribute.Tokens tokens
                    && !tokens.languages().isEmpty()) {
                texts.put(
                        tokens.name(),
                        new Analyser(
                                tokens.languages().stream()
                                        .flatMap(code -> Language.named(code).stream())
                                        .toList(),
                                List.of()));
            }
        }
    }

    /** For a list of members. The {@code key} is its id or code, and null if it has none or that is all it goes by. */
    public record Label(String name, @Nullable String key) {}

    /** A node with neither a name nor a key goes by its element id. */
    public Label label(int index) {
        Node node = scope.node(index);
        Optional<String> key = Entities.propertyNames(node).stream()
                .filter(property -> rank(property) == NAMES.size() - 1)
                .sorted()
                .map(property -> Entities.property(node, property))
                .filter(value -> value instanceof String || value instanceof Number)
                .map(value -> Names.cut(StoredValue.text(value), LETTERS))
                .filter(text -> !text.isBlank())
                .findFirst();
        // A description may be private, so a page that is passed around only has it for want of anything else.
        String name = name(node, key.isPresent() ? NAMES.size() - 2 : NAMES.size())
                .or(() -> key)
                .orElseGet(node::getElementId);
        return new Label(name, key.filter(text -> !text.equals(name)).orElse(null));
    }

    /** Only from a property that is called like a name, because any other may hold a secret. */
    public Optional<String> of(int index) {
        return name(scope.node(index), NAMES.size());
    }

    /** From the first few {@code kinds} of name. */
    private Optional<String> name(Node node, int kinds) {
        return Entities.propertyNames(node).stream()
                .filter(property -> rank(property) < kinds)
                .sorted(Comparator.comparingInt(NodeNames::rank).thenComparing(Comparator.naturalOrder()))
                .map(property -> text(node, property)
                        .filter(text -> rank(property) < NAMES.size() - 1
                                || text.chars().noneMatch(Character::isDigit)))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    private static int rank(String property) {
        int rank = 0;
        while (rank < NAMES.size() && !NAMES.get(rank).matcher(property).matches()) {
            rank++;
        }
        return rank;
    }

    private Optional<String> text(Node node, String property) {
        return Entities.property(node, property) instanceof String text
                ? Optional.of(shortened(property, Names.clean(text.substring(0, Math.min(LETTERS, text.length())))))
                        .filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /** A caption has room for only a few words of a title that is read as text, so those are not its stop words. */
    private String shortened(String property, String name) {
        Analyser analyser = texts.get(property);
        return analyser == null
                ? name
                : SPACE.splitAsStream(name)
                        .filter(word -> !analyser.isStopWord(word))
                        .collect(Collectors.joining(" "));
    }
}
