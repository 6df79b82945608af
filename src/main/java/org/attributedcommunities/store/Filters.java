package org.attributedcommunities.store;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.config.Condition;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The key filters. A call sees the graph as if what fails them were deleted. */
public final class Filters {
    private final Map<String, Filter> byName = new LinkedHashMap<>();
    private final List<Filter> onLabels;
    private final List<String> warnings;

    public Filters(Map<String, List<Condition>> conditions, CallContext context) {
        conditions.forEach((name, list) -> byName.put(name, new Filter(name, list)));
        onLabels = conditions.isEmpty()
                ? List.of()
                : Entities.labelNames(context.transaction()).stream()
                        .flatMap(label -> on(label).stream())
                        .toList();
        warnings = context.warnings();
    }

    public Collection<Filter> all() {
        return byName.values();
    }

    public Optional<Filter> on(String typeOrLabel) {
        return Optional.ofNullable(byName.get(typeOrLabel));
    }

    /** A node must pass those on each of its labels. */
    public boolean admit(Node node) {
        for (Filter filter : onLabels) {
            if (Entities.hasLabel(node, Label.label(filter.name())) && !filter.passes(candidate(node))) {
                return false;
            }
        }
        return true;
    }

    /** By its own properties, whatever those of its ends are. */
    public boolean admit(Relationship relationship) {
        return admit(relationship, candidate(relationship));
    }

    /** The same, with its properties read by {@code values}. */
    public boolean admit(Relationship relationship, Filter.Candidate values) {
        Filter filter =
                byName.isEmpty() ? null : byName.get(relationship.getType().name());
        return filter == null || filter.passes(values);
    }

    public static Filter.Candidate candidate(Entity entity) {
        return property -> Entities.property(entity, property);
    }

    /** Warns of what the reading has shown so far, each thing once. */
    public void review() {
        for (Filter filter : all()) {
            if (filter.blockedAll()) {
                warn("No " + filter.name() + " that the call reads passes filters. Check its conditions.");
            }
            filter.strayWarnings().forEach(this::warn);
        }
    }

    /** For when all has been read. */
    public void reviewIdle() {
        all().stream()
                .filter(filter -> !filter.wasTried())
                .forEach(
                        filter -> warn(
                                "The call reads no " + filter.name()
                                        + ", so its conditions in filters have no effect. Check nodeLabels, relationshipTypes and via."));
    }

    private void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }
}
