package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.acm.Acm;
import org.attributedcommunities.acm.AcmParameters;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.store.values.Named;

/** ACM's keys. Their defaults come from its parameters. */
final class AcmKeys extends MethodKeys {
    private static final AcmParameters.Draft DEFAULTS = new AcmParameters.Draft();
    private static final Key<List<String>> CONCERNED = Key.texts("concernedAttributes");
    private static final Key<Double> TOLERANCE =
            Key.number("backboneTolerance", DEFAULTS.backboneTolerance, Range.NON_NEGATIVE);
    private static final Key<Double> THETA = Key.number("theta", DEFAULTS.theta, Range.POSITIVE);
    private static final Key<Double> COMMUNITY_OVERLAP =
            Key.number("communityOverlap", DEFAULTS.communityOverlap, Range.FRACTION);
    private static final Key<Double> SUBSPACE_OVERLAP =
            Key.number("subspaceOverlap", DEFAULTS.subspaceOverlap, Range.FRACTION);
    private static final Key<AcmParameters.Search> SEARCH =
            Key.choice("search", AcmParameters.Search.class, DEFAULTS.search);
    private static final Key<Optional<Integer>> MIN_SEED =
            Key.count("minSeedSize", null).orAuto();

    @Override
    public String name() {
        return "acm";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(Keys.PRESET, CONCERNED, TOLERANCE, THETA, COMMUNITY_OVERLAP, SUBSPACE_OVERLAP, SEARCH, MIN_SEED);
    }

    /** The paper does not give its least size of a seed. Pairs find the most on its benchmark. */
    @Override
    Map<Key<?>, Object> paperValues() {
        return Map.of(SEARCH, "fitness", TOLERANCE, 1.0, MIN_SEED, 2L);
    }

    @Override
    public Named namedAttributes(Config config) {
        return new Named(config.get(CONCERNED), false);
    }

    @Override
    public boolean runsOnLinksAlone() {
        return false;
    }

    @Override
    public Plan plan(Config config) {
        AcmParameters parameters = AcmParameters.of(draft -> {
            draft.concernedAttributes = config.get(CONCERNED);
            draft.backboneTolerance = config.get(TOLERANCE);
            draft.theta = config.get(THETA);
            draft.communityOverlap = config.get(COMMUNITY_OVERLAP);
            draft.subspaceOverlap = config.get(SUBSPACE_OVERLAP);
            draft.search = config.get(SEARCH);
            draft.minSeedSize = config.get(MIN_SEED);
        });
        return new Plan(Acm::bytes, (input, nodeLists, job) -> Acm.run(input, parameters, job));
    }
}
