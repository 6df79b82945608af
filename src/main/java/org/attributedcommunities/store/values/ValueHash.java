package org.attributedcommunities.store.values;

import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;

/** A hash of a stored value that is the same in every release, and whatever type of number Neo4j hands over. */
public final class ValueHash {
    private ValueHash() {}

    public static long of(Object stored, Job job) {
        Object value = StoredValue.portable(stored);
        if (value instanceof float[] floats) {
            long hash = floats.length;
            for (float item : floats) {
                hash = Hashing.mix(hash, ofNumber(item));
            }
            return hash;
        }
        if (value.getClass().isArray()) {
            long hash = StoredValue.items(value).size();
            long step = 0;
            for (Object item : StoredValue.items(value)) {
                job.checkAt(++step);
                hash = Hashing.mix(hash, of(item, job));
            }
            return hash;
        }
        if (value instanceof Number number) {
            return value instanceof Double || value instanceof Float
                    ? ofNumber(number.doubleValue())
                    : Hashing.mix(1, number.longValue());
        }
        return ofText(value.toString(), job);
    }

    /** 1.0 is 1. */
    private static long ofNumber(double number) {
        return number == (double) (long) number
                ? Hashing.mix(1, (long) number)
                : Hashing.mix(2, Double.doubleToLongBits(number));
    }

    private static long ofText(String text, Job job) {
        long hash = -1L - text.length();
        for (int i = 0; i < text.length(); i++) {
            job.checkAt(i + 1);
            hash = Hashing.mix(hash, text.charAt(i));
        }
        return hash;
    }
}
