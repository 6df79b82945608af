package org.attributedcommunities.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.demo.Cypher;

/** Runs a method by the keys that a caller would give, without a database. */
public final class Calls {
    private Calls() {}

    /** Nodes are given as lists of their numbers. */
    public static Detection run(MethodKeys method, Dataset data, Map<String, Object> keys, Job job) {
        return method.plan(method.configure(keys))
                .algorithm()
                .run(data.input(), key -> numbers(keys.getOrDefault(key.name(), List.of())), job);
    }

    public static Detection run(MethodKeys method, Dataset data, Object... pairs) {
        return run(method, data, Cypher.with(Map.of(), pairs), RandomData.JOB);
    }

    private static int[] numbers(Object nodes) {
        return ((List<?>) nodes)
                .stream().mapToInt(node -> (Integer) node).sorted().toArray();
    }

    /** How well the result matches the planted communities. */
    public static double f1(MethodKeys method, Dataset data, Object... pairs) {
        return data.score(Dataset.members(run(method, data, pairs))).f1();
    }

    public static List<Integer> nodes(int... numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }
}
