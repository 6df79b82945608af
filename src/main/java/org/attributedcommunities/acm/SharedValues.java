package org.attributedcommunities.acm;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.local.LinkModel;

/** What a node's values on the members' subspace say about its being one of them. */
final class SharedValues implements IntToDoubleFunction {
    /** Only the most telling dimensions count, since many words say the same thing over again. Empirical: 10 to 24 work. */
    private static final int MOST_TELLING = 16;

    private record Term(int dimension, float centre, double forAgreeing, double forDiffering) {}

    private final Concern concern;
    private final Term[] terms;

    /** {@code holders} has counted the members. */
    SharedValues(Concern concern, int[] members, AgreementCounts holders, int[] subspace) {
        this.concern = concern;
        double[] portions = concern.dimensions.portions(subspace);
        terms = IntStream.range(0, subspace.length)
                .mapToObj(i -> term(members, holders, subspace[i], portions[i]))
                .sorted(Comparator.comparingDouble(term -> -term.forAgreeing()))
                .limit(MOST_TELLING)
                .toArray(Term[]::new);
    }

    private Term term(int[] members, AgreementCounts holders, int dimension, double portion) {
        float centre = concern.centre(dimension, members);
        double chance = concern.chance(dimension, centre);
        double held = (holders.of(dimension, centre) + 1.0) / (members.length + 2);
        double rate = Math.max(chance, Math.min(LinkModel.MAX_MEMBER_RATE, held));
        return new Term(
                dimension, centre, portion * Math.log(rate / chance), portion * Math.log((1 - rate) / (1 - chance)));
    }

    @Override
    public double applyAsDouble(int node) {
        double odds = 0;
        for (Term term : terms) {
            odds += concern.agrees(term.dimension(), node, term.centre()) ? term.forAgreeing() : term.forDiffering();
        }
        return odds;
    }
}
