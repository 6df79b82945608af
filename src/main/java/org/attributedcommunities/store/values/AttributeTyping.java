package org.attributedcommunities.store.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.attributedcommunities.core.attributes.Census;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;

/** Turns stored values into a typed attribute, or says why it cannot. */
public final class AttributeTyping {
    private static final Set<StoredValue> NUMBER_LISTS = Set.of(StoredValue.INTEGER_LIST, StoredValue.FLOAT_LIST);

    private AttributeTyping() {}

    /** It warns of values that are missing, and of an attribute that can tell no nodes apart or join none. */
    public static Attribute of(StoredColumn column) {
        Attribute attribute = typed(column);
        review(attribute, column);
        return attribute;
    }

    /** The same without those warnings, for the values of neighbours, which are not yet an attribute of the scope. */
    public static Attribute.Numbers ofNeighbours(StoredColumn column) {
        Attribute.Numbers numbers = (Attribute.Numbers) typed(column);
        Integer dated =
                column.kinds().getOrDefault(StoredValue.INSTANT, column.kinds().get(StoredValue.TIME));
        if (dated != null && column.spec().aggregate().equals(Optional.of(AttributeSpec.Aggregate.SUM))) {
            throw column.error("has " + column.cite(dated)
                    + ", and dates and times have no sum. Pass aggregate: 'mean', 'min' or 'max'.");
        }
        return numbers;
    }

    public static void review(Attribute attribute, StoredColumn column) {
        Census census = Census.quick(attribute, column.size());
        long missing = census.missing() + column.absent();
        if (missing > 0) {
            column.warn("is missing on " + missing + " of " + (column.size() + column.absent()) + " nodes.");
        }
        if (attribute.isWordless()) {
            column.warn("has no word that enough nodes share, stop words aside, so it joins none.");
        } else if (census.constant()) {
            column.warn("is constant: all " + (column.size() - census.missing())
                    + " nodes that have it agree, so it tells none apart.");
        } else if (census.unique()) {
            column.warn("is unique to each node, like an id, so it joins none.");
        }
    }

    private static Attribute typed(StoredColumn column) {
        AttributeSpec spec = column.spec();
        Attribute.Type declared = spec.type().orElse(null);
        boolean parsed = declared == Attribute.Type.NUMERIC || declared == Attribute.Type.BOOLEAN;
        Set<StoredValue> stored = column.kinds().keySet();
        if (spec.separator().isPresent() && stored.contains(StoredValue.STRING_LIST)) {
            // A half-converted import has made a number of each list of one.
            column.replace(value -> value instanceof Number ? new String[] {StoredValue.text(value)} : value);
        }
        boolean sentences = false;
        if (parsed
                || (declared == null
                        && stored.contains(StoredValue.STRING)
                        && stored.stream().allMatch(StoredValue::isPlain))) {
            sentences = StringTyping.apply(column);
            column.replace(value -> value instanceof Double number && !Double.isFinite(number) ? null : value);
        }
        Map<StoredValue, Integer> kinds = column.kinds();
        Integer unusable = kinds.get(StoredValue.OTHER);
        if (unusable != null) {
            throw column.error("has " + column.cite(unusable) + ", " + StoredValue.OTHER.description
                    + ". Store it as numbers or strings, or leave it out.");
        }
        Attribute.Type type = declared != null ? declared : sentences ? Attribute.Type.TEXT : infer(column, kinds);
        checkKeys(column, type);
        return switch (type) {
            case NUMERIC -> numbers(column, kinds);
            case BOOLEAN -> booleans(column);
            case VECTOR -> VectorColumn.of(column);
            case POINT -> {
                require(column, kinds, kind -> kind == StoredValue.POINT, type);
                yield PointColumn.of(column);
            }
            case CATEGORICAL -> {
                require(column, kinds, StoredValue::isPlain, type);
                yield TokenColumn.of(column, type);
            }
            case TAGS, TEXT -> {
                require(column, kinds, kind -> kind != StoredValue.POINT, type);
                yield TokenColumn.of(column, type);
            }
        };
    }

    private static Attribute.Type infer(StoredColumn column, Map<StoredValue, Integer> kinds) {
        Map<StoredValue, Integer> telling = new EnumMap<>(kinds);
        if (kinds.keySet().stream().allMatch(kind -> kind.compareTo(StoredValue.EMPTY_LIST) >= 0)) {
            telling.remove(StoredValue.EMPTY_LIST);
        }
        if (telling.containsKey(StoredValue.FLOAT_LIST) && NUMBER_LISTS.containsAll(telling.keySet())) {
            return Attribute.Type.VECTOR;
        }
        StoredValue kind = onlyKind(column, telling).orElse(StoredValue.EMPTY_LIST);
        if (kind == StoredValue.BOOLEAN || kind == StoredValue.STRING) {
            return kind == StoredValue.BOOLEAN ? Attribute.Type.BOOLEAN : Attribute.Type.CATEGORICAL;
        }
        return kind.isQuantity()
                ? Attribute.Type.NUMERIC
                : kind == StoredValue.POINT ? Attribute.Type.POINT : Attribute.Type.TAGS;
    }

    private static Optional<StoredValue> onlyKind(StoredColumn column, Map<StoredValue, Integer> kinds) {
        if (kinds.size() > 1) {
            String samples = kinds.entrySet().stream()
                    .map(kind -> kind.getKey().description + " (" + column.cite(kind.getValue()) + ")")
                    .collect(Collectors.joining(" and "));
            throw column.error("mixes " + samples
                    + ". Store one kind, list the strays in missingValues, or say how to read them, as in "
                    + column.spec().with("type: '" + common(kinds.keySet()).label() + "'") + ".");
        }
        return kinds.keySet().stream().findFirst();
    }

    /** The type that a user most likely meant by this mixture. */
    private static Attribute.Type common(Set<StoredValue> kinds) {
        if (kinds.contains(StoredValue.POINT)) {
            return Attribute.Type.POINT;
        }
        return kinds.stream().allMatch(StoredValue::isPlain) ? Attribute.Type.CATEGORICAL : Attribute.Type.TAGS;
    }

    private static void require(
            StoredColumn column, Map<StoredValue, Integer> kinds, Predicate<StoredValue> fits, Attribute.Type type) {
        kinds.forEach((kind, node) -> {
            if (!fits.test(kind)) {
                throw column.unfit(node, type);
            }
        });
    }

    private static void checkKeys(StoredColumn column, Attribute.Type type) {
        AttributeSpec spec = column.spec();
        boolean quantities = type == Attribute.Type.NUMERIC || type == Attribute.Type.VECTOR;
        boolean tokens = !quantities && type != Attribute.Type.BOOLEAN && type != Attribute.Type.POINT;
        if (spec.bins().isPresent() && !quantities) {
            column.warn("is read as " + type.label() + ", so bins has no effect.");
        }
        if ((spec.minCount().isPresent() || spec.caseSensitive()) && !tokens) {
            column.warn("is read as " + type.label() + ", so minCount and caseSensitive have no effect.");
        }
        if ((spec.language().isPresent() || !spec.stopWords().isEmpty()) && type != Attribute.Type.TEXT) {
            column.warn("is read as " + type.label() + ", so language and stopWords have no effect.");
        }
    }

    private static Attribute numbers(StoredColumn column, Map<StoredValue, Integer> kinds) {
        require(column, kinds, StoredValue::isQuantity, Attribute.Type.NUMERIC);
        StoredValue kind = onlyKind(column, kinds).orElse(StoredValue.NUMBER);
        // Adding 0 turns a negative zero into a plain one.
        double[] values = Arrays.stream(column.values())
                .mapToDouble(value -> value == null ? Double.NaN : StoredValue.quantity(value) + 0.0)
                .toArray();
        return new Attribute.Numbers(
                column.spec().name(),
                column.spec().weight(),
                values,
                column.spec().binCount(),
                kind::format);
    }

    private static Attribute booleans(StoredColumn column) {
        BitSet missing = new BitSet();
        SparseRows.Builder rows = new SparseRows.Builder(column.size(), column.size(), false);
        for (int node = 0; node < column.size(); node++) {
            Object value = column.values()[node];
            String text = value == null ? "0" : StoredValue.text(value);
            if (text.equals("true") || text.equals("1")) {
                rows.add(0, 1);
            } else if (!text.equals("false") && !text.equals("0")) {
                throw column.unfit(node, Attribute.Type.BOOLEAN);
            }
            missing.set(node, value == null);
            rows.endRow();
        }
        return new Attribute.Tokens(
                column.spec().name(),
                Attribute.Type.BOOLEAN,
                column.spec().weight(),
                List.of(column.spec().name()),
                rows.build(1),
                missing);
    }
}
