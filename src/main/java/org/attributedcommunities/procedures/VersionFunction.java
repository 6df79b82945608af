package org.attributedcommunities.procedures;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** The plugin's version, as a Cypher function. */
public class VersionFunction {
    @UserFunction("communities.version")
    @Description("The version of the attributed-communities plugin.")
    public String version() throws IOException {
        try (InputStream text = Objects.requireNonNull(VersionFunction.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
