package org.attributedcommunities.acm;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.names.Names;

/**
 * A concern such as 'country=US': one value of a category, a number or a boolean. Tags and words need none, because each
 * is a dimension of its own.
 *
 * @param name as a result shows it
 * @param holder a node that has the value
 */
record NamedValue(Attribute attribute, String name, int holder) {
    /** The values that the names ask for. It refuses one that no node has, and two of one attribute. */
    static List<NamedValue> among(List<String> names, List<Attribute> attributes, int nodeCount) {
        Map<String, NamedValue> byAttribute = new LinkedHashMap<>();
        for (String name : names) {
            ownerOf(name, attributes)
                    .map(attribute -> of(name, attribute, nodeCount))
                    .ifPresent(value -> {
                        NamedValue other = byAttribute.put(value.attribute.name(), value);
                        if (other != null && other.holder != value.holder) {
                            throw new IllegalArgumentException(
                                    "concernedAttributes names both '" + other.name + "' and '" + value.name
                                            + "', but members must have all that it names, and a node has one "
                                            + value.attribute.name()
                                            + ". Make a call for each value, or name '" + value.attribute.name()
                                            + "' alone for all of them.");
                        }
                    });
        }
        return List.copyOf(byAttribute.values());
    }

    /** The attribute of which the name is a value. A property's own name may hold an equals sign, so the longest wins. */
    static Optional<Attribute> ownerOf(String name, List<Attribute> attributes) {
        return attributes.stream()
                .filter(attribute -> Names.refersTo(name, attribute.name()))
                .max(Comparator.comparingInt(attribute -> attribute.name().length()))
                .filter(attribute -> Names.fold(name).startsWith(Names.fold(attribute.name()) + "="))
                .filter(attribute -> attribute instanceof Attribute.Numbers
                        || attribute.type() == Attribute.Type.CATEGORICAL
                        || attribute.type() == Attribute.Type.BOOLEAN);
    }

    private static NamedValue of(String name, Attribute attribute, int nodeCount) {
        // The first holder of each value. Numbers may all differ, so those are only searched.
        Map<String, Integer> holders = new LinkedHashMap<>();
        String wanted = attribute instanceof Attribute.Numbers numbers ? spelled(name, numbers) : name;
        for (int node = 0; node < nodeCount && !holders.containsKey(wanted); node++) {
            if (!attribute.isMissing(node)) {
                String label = label(attribute, node);
                if (attribute instanceof Attribute.Tokens || label.equalsIgnoreCase(wanted)) {
                    holders.putIfAbsent(label, node);
                }
            }
        }
        return holders.entrySet().stream()
                .filter(entry -> Names.fold(entry.getKey()).equals(Names.fold(wanted)))
                .min(Comparator.comparing(entry -> !entry.getKey().equals(wanted)))
                .map(entry -> new NamedValue(attribute, entry.getKey(), entry.getValue()))
                .orElseThrow(() -> new IllegalArgumentException("concernedAttributes names '" + name
                        + "', but no node in scope has that value, or too few for the attribute's minCount."
                        + Names.suggestion(name, holders.keySet()) + " Name a value that nodes have, or '"
                        + attribute.name() + "' alone for any."));
    }

    /** The name with its number as results print it, so that 2.0 finds 2. A date stays as it is. */
    private static String spelled(String name, Attribute.Numbers numbers) {
        String value = name.substring(name.lastIndexOf('=') + 1).strip();
        try {
            return numbers.name() + "=" + numbers.format().apply(Double.parseDouble(value));
        } catch (NumberFormatException notANumber) {
            return numbers.name() + "=" + value;
        }
    }

    private static String label(Attribute attribute, int node) {
        if (attribute instanceof Attribute.Numbers numbers) {
            return numbers.name() + "=" + numbers.format().apply(numbers.values()[node]);
        }
        Attribute.Tokens tokens = (Attribute.Tokens) attribute;
        boolean holds = tokens.rows().size(node) > 0;
        if (attribute.type() == Attribute.Type.BOOLEAN) {
            return tokens.name() + "=" + holds;
        }
        return holds ? tokens.labels().get(tokens.rows().column(tokens.rows().start(node))) : "";
    }
}
