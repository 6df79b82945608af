package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Server.VERSION_DEPENDENT)
class ReadOnlyIT {
    /** The attribute does not exist, so a call that got as far as reading it would say that. */
    @Test
    void aWriteIsRefusedBeforeItReadsAndOtherModesRun() throws IOException {
        try (LocalServer server = new LocalServer(List.of(), "512m", false)) {
            server.rows(Groups.CREATE);
            server.restart(List.of("server.databases.read_only=neo4j"));
            for (Integer batchSize : Arrays.asList(null, 5)) {
                Map<String, Object> config =
                        Cypher.with(Map.of("attributes", "nowhere", "writeProperty", "c"), "batchSize", batchSize);
                assertThatThrownBy(() -> server.call("lict.write", config))
                        .hasMessageContainingAll("read-only", "nothing was computed");
                assertThatThrownBy(() ->
                                server.call("communities.assign.write", Cypher.with(config, "communityProperty", "c")))
                        .hasMessageContaining("nothing was computed");
            }
            assertThat(server.call("lict.stats", Map.of())).containsEntry("nodeCount", 36L);
        }
    }
}
