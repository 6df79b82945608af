package org.attributedcommunities.store.values;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.lang.reflect.Array;
import java.util.Optional;
import org.attributedcommunities.core.graph.Attribute;
import org.jspecify.annotations.Nullable;

/** Builds the column of a vector attribute. */
public final class VectorColumn {
    /** A limit, above the length of common embeddings. */
    private static final int MAX_VECTOR_LENGTH = 8192;

    private VectorColumn() {}

    static Attribute of(StoredColumn column) {
        float[][] vectors = new float[column.size()][];
        for (int node = 0; node < vectors.length; node++) {
            column.job().checkAt(node);
            vectors[node] = vector(column, node);
        }
        column.job().forEach(vectors.length, node -> vectors[node] = finiteOrEmpty(vectors[node]));
        int first = -1;
        for (int node = 0; node < vectors.length; node++) {
            first = first < 0 && vectors[node].length > 0 ? node : first;
            if (vectors[node].length > 0 && vectors[node].length != vectors[first].length) {
                throw column.error("has vectors of two lengths: " + vectors[first].length + " (" + column.cite(first)
                        + ") and " + vectors[node].length + " (" + column.cite(node)
                        + "). Make them equally long or, if they are sets of ids, pass "
                        + column.spec().with("type: 'tags'") + ".");
            }
        }
        int width = first < 0 ? 0 : vectors[first].length;
        return new Attribute.Vectors(
                column.spec().name(),
                column.spec().weight(),
                vectors,
                width,
                column.spec().binCount());
    }

    private static float[] vector(StoredColumn column, int node) {
        Object value = column.values()[node];
        if (value == null) {
            return FloatArrays.EMPTY_ARRAY;
        }
        if (!value.getClass().isArray()) {
            throw column.unfit(node, Attribute.Type.VECTOR);
        }
        if (Array.getLength(value) > MAX_VECTOR_LENGTH) {
            throw column.error("has vectors longer than the limit of " + MAX_VECTOR_LENGTH + ". Reduce them first.");
        }
        column.memory().claim(value instanceof float[] ? 0 : 4L * Array.getLength(value));
        return parse(value).orElseThrow(() -> column.unfit(node, Attribute.Type.VECTOR));
    }

    /** A stored list of finite numbers, or a native vector. Empty for anything else. */
    public static float[] ofNumbers(@Nullable Object stored) {
        return Optional.ofNullable(stored)
                .map(StoredValue::portable)
                .flatMap(VectorColumn::parse)
                .map(VectorColumn::finiteOrEmpty)
                .orElse(FloatArrays.EMPTY_ARRAY);
    }

    /** Nothing unless it is a list of numbers, which may be written as strings. */
    private static Optional<float[]> parse(Object value) {
        if (value instanceof float[] floats) {
            return Optional.of(floats);
        }
        StoredValue kind = StoredValue.kindOf(value);
        if (!(value instanceof String[]) && kind != StoredValue.FLOAT_LIST && kind != StoredValue.INTEGER_LIST) {
            return Optional.empty();
        }
        float[] vector = new float[Array.getLength(value)];
        for (int i = 0; i < vector.length; i++) {
            if (!(value instanceof String[] texts)) {
                vector[i] = (float) (value instanceof double[] doubles ? doubles[i] : Array.getDouble(value, i));
            } else if (Literals.number(texts[i]).orElse(null) instanceof Number number) {
                vector[i] = number.floatValue();
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(vector);
    }

    /** A vector with a coordinate that is NaN or infinite is missing as a whole. */
    private static float[] finiteOrEmpty(float[] vector) {
        for (float coordinate : vector) {
            if (!Float.isFinite(coordinate)) {
                return FloatArrays.EMPTY_ARRAY;
            }
        }
        return vector;
    }
}
