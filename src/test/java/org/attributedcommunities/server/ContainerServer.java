package org.attributedcommunities.server;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.util.stream.Stream;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.testcontainers.neo4j.Neo4jContainer;
import org.testcontainers.utility.MountableFile;

/** The official image, through Testcontainers. */
final class ContainerServer extends Server {
    private final Neo4jContainer container = new Neo4jContainer("neo4j:" + VERSION);
    private final Driver driver;

    ContainerServer() {
        container
                .withoutAuthentication()
                .withNeo4jConfig("dbms.usage_report.enabled", "false")
                .withPlugins(MountableFile.forHostPath(JAR))
                .withCopyFileToContainer(MountableFile.forHostPath("test-data"), "/var/lib/neo4j/import/")
                .withCreateContainerCmdModifier(command -> command.getHostConfig()
                        .withPortBindings(Stream.of(7687, 7474, 7473)
                                .map(port -> new PortBinding(Ports.Binding.bindIp("127.0.0.1"), ExposedPort.tcp(port)))
                                .toList()));
        if (!VERSION.startsWith("5.")) {
            container.withNeo4jConfig("dbms.fleet_manager.enabled", "false");
        }
        container.start();
        driver = GraphDatabase.driver(uri(), AuthTokens.none());
    }

    @Override
    String uri() {
        return container.getBoltUrl();
    }

    @Override
    Driver driver() {
        return driver;
    }

    @Override
    String log() {
        return container.getLogs();
    }

    @Override
    public void close() {
        driver.close();
        container.stop();
    }
}
