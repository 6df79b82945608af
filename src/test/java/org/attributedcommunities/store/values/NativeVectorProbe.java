package org.attributedcommunities.store.values;

/** Prints how one of the newest server's own vector values is read. It runs on that server's JDK and class path. */
public final class NativeVectorProbe {
    private NativeVectorProbe() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Object vector = Class.forName("org.neo4j.values.storable.Values")
                .getMethod("float32Vector", float[].class)
                .invoke(null, (Object) new float[] {1.5f, -2});
        Object read =
                StoredValue.portable(vector.getClass().getMethod("asObjectCopy").invoke(vector));
        System.out.println(StoredValue.kindOf(read) + " " + StoredValue.show(read));
    }
}
