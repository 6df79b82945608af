package org.attributedcommunities.benchmark.scoreboard;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.nights.NightlyJob;
import org.attributedcommunities.benchmark.nights.OurJob;
import org.attributedcommunities.benchmark.nights.Trials;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;

/** A series of nights in one variant, with one seed. */
record Series(Variant variant, Map<String, Object> keys, long seed, Function<Trials, Trials.Verdict> trial) {
    /** Only LICT builds one. */
    boolean growsATree() {
        return keys.containsKey("maxCommunitySize");
    }

    Stream<MethodKeys> methods() {
        return growsATree() ? Stream.of(Methods.LICT) : Stream.of(Methods.CESNA, Methods.LICT);
    }

    Score score(String set, MethodKeys method) {
        NightlyJob job = new OurJob(method);
        return score(
                new Score.Cell(set, method.name(), variant),
                variant.usesAttributes
                        ? job
                        : (data, given, earlier) -> job.run(data.withAttributes(List.of()), given, earlier));
    }

    /** The counts are those of the last night, and the seconds those of all. */
    Score score(Score.Cell cell, NightlyJob job) {
        long start = System.nanoTime();
        Trials.Verdict verdict = trial.apply(new Trials(job, keys, seed));
        int[] homes = verdict.last().homes();
        return new Score(
                cell,
                1,
                verdict.measure(),
                List.of(verdict.first(), verdict.second()),
                verdict.last().communities().size(),
                verdict.data().truth().size(),
                Arrays.stream(homes).filter(home -> home < 0).count() / (double) homes.length,
                (System.nanoTime() - start) / 1e9,
                Task.fingerprint(verdict.data()),
                verdict.last().fingerprint());
    }
}
