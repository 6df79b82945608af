package org.attributedcommunities.store.values;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Names;
import org.jspecify.annotations.Nullable;

/** Brings one attribute's stored values into a standard form, and makes equal strings share their memory. */
public final class Cleaner {
    /** An upper estimate for a stored string, its cleaned copy and their entry in the map, without their letters. */
    static final int BYTES_PER_STRING = 160;

    private static final Pattern BRACKETED = Pattern.compile("\\[(.*)]");
    private static final Pattern QUOTED = Pattern.compile("(['\"])(.*)\\1");

    private final AttributeSpec spec;
    private final Job job;
    private final MemoryBudget memory;
    private final TextMemory texts;
    private final Set<String> missingValues;
    private final Map<String, String> cleaned = new HashMap<>();
    private final Optional<Pattern> separator;
    private long strings;

    public Cleaner(AttributeSpec spec, Job job, MemoryBudget memory) {
        this.spec = spec;
        this.job = job;
        this.memory = memory;
        texts = new TextMemory(memory);
        missingValues = spec.missingValues().stream().map(Names::fold).collect(Collectors.toSet());
        separator = spec.separator().map(mark -> Pattern.compile(mark, Pattern.LITERAL));
    }

    /** Null for a value that is missing. */
    public @Nullable Object clean(Object stored) {
        Object value = StoredValue.portable(stored);
        // A blob is refused later, for what it is.
        boolean list = value.getClass().isArray() && StoredValue.kindOf(value) != StoredValue.OTHER;
        memory.claim(32 + (value.getClass().isArray() ? (list ? 8L : 1L) * Array.getLength(value) : 0));
        return standard(value);
    }

    private @Nullable Object standard(Object value) {
        if (value instanceof String || value instanceof Character) {
            String text = text(value.toString());
            return text.isEmpty() ? null : separator.isPresent() ? split(value.toString()) : text;
        }
        if (value instanceof String[] items) {
            return texts(Arrays.stream(items));
        }
        if (value instanceof double[] doubles && mayBeVector(spec)) {
            return floats(doubles);
        }
        boolean missing = (value instanceof Number number && !Double.isFinite(number.doubleValue()))
                || (!missingValues.isEmpty() && missingValues.contains(Names.fold(StoredValue.text(value))));
        return missing ? null : value;
    }

    /** Makes a stored value as small as these readings of it allow. Any thread may apply it. */
    public static UnaryOperator<Object> narrowing(List<AttributeSpec> readings) {
        boolean asVector = readings.stream().allMatch(Cleaner::mayBeVector);
        return stored -> {
            Object value = StoredValue.portable(stored);
            return value instanceof double[] doubles && asVector ? floats(doubles) : value;
        };
    }

    private static boolean mayBeVector(AttributeSpec spec) {
        return spec.type().orElse(Attribute.Type.VECTOR) == Attribute.Type.VECTOR;
    }

    private static float[] floats(double[] doubles) {
        float[] floats = new float[doubles.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) doubles[i];
        }
        return floats;
    }

    /** Lists that were exported as text keep their brackets and quotes, which are not part of any item. */
    private String[] split(String list) {
        memory.claim(8 * (1 + separator.orElseThrow().matcher(list).results().count()));
        Matcher bracketed = BRACKETED.matcher(list.strip());
        return bracketed.matches()
                ? texts(separator
                        .orElseThrow()
                        .splitAsStream(bracketed.group(1))
                        .map(item -> {
                            Matcher quoted = QUOTED.matcher(item.strip());
                            return quoted.matches() ? quoted.group(2) : item;
                        }))
                : texts(separator.orElseThrow().splitAsStream(list));
    }

    private String[] texts(Stream<String> items) {
        return items.map(this::text).filter(text -> !text.isEmpty()).toArray(String[]::new);
    }

    /** The one shared copy of the cleaned string. Empty for a missing value. */
    public String text(String stored) {
        job.checkAt(++strings);
        String known = cleaned.get(stored);
        if (known != null) {
            return known;
        }
        memory.claim(BYTES_PER_STRING + 3L * stored.length());
        String text = !missingValues.isEmpty() && missingValues.contains(texts.fold(stored)) ? "" : texts.clean(stored);
        cleaned.put(stored, text);
        return text;
    }
}
