package org.attributedcommunities;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final String ROOT = "org.attributedcommunities.";
    private static final JavaClasses PLUGIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void onlyTheBoundaryKnowsNeo4j() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        ROOT + "store",
                        ROOT + "store.result",
                        ROOT + "store.read..",
                        ROOT + "store.gds",
                        ROOT + "store.write",
                        ROOT + "update.seed",
                        ROOT + "update.assign",
                        ROOT + "explain.report",
                        ROOT + "calls",
                        ROOT + "procedures")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(PLUGIN);
    }

    /** The server reflects over every class in the jar, and must be able to load all the others without GDS. */
    @Test
    void onlyOneClassKnowsGds() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(ROOT + "store.gds.CatalogGraph")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j.gds..")
                .check(PLUGIN);
    }

    @Test
    void computeNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(ROOT + "core.compute")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "core.compute", "java..", "javax..", "org.jspecify..")
                .check(PLUGIN);
    }

    /** CESNA may start from LICT's partition. */
    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void onlyTheKeysUseAMethod(String method) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + method + "..", ROOT + "config")
                .and()
                .doNotHaveFullyQualifiedName(ROOT + "cesna.mixture.search.Starts")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + method + "..")
                .check(PLUGIN);
    }

    @Test
    void thePapersCesnaNeedsNothingOfTheMixture() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "cesna.paper")
                .or()
                .haveFullyQualifiedName(ROOT + "cesna.PaperFit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "cesna.mixture..")
                .check(PLUGIN);
    }

    /** Cycles are tested apart, so this leaves the order within a layer free. */
    @Test
    void everyPackageHasALayerAndUsesNoneAboveIt() {
        List<List<String>> layers = List.of(
                List.of("core.compute", "core.names", "core.graph"),
                List.of("core.partition", "core.linear", "core.attributes"),
                List.of("stats", "stats.likelihood", "core.local"),
                List.of("explain", "update", "update.placing", "update.revision"),
                List.of("cesna.paper", "lict.evidence", "lict.levels", "focusco.topic"),
                List.of("focusco", "acm", "lict"),
                List.of("cesna.mixture", "cesna.mixture.search"),
                List.of("cesna"),
                List.of("store.values", "store.values.text"),
                List.of("config"),
                List.of("store"),
                List.of("store.result"),
                List.of("store.read", "store.read.auto"),
                List.of("store.gds", "store.write"),
                List.of("update.seed", "update.assign", "explain.report"),
                List.of("calls"),
                List.of("procedures"));
        List<String> below = new ArrayList<>();
        for (List<String> layer : layers) {
            layer.forEach(name -> below.add(ROOT + name));
            noClasses()
                    .that()
                    .resideInAnyPackage(below.toArray(String[]::new))
                    .should()
                    .dependOnClassesThat(
                            resideInAPackage(ROOT + ".").and(resideOutsideOfPackages(below.toArray(String[]::new))))
                    .check(PLUGIN);
        }
        classes().should().resideInAnyPackage(below.toArray(String[]::new)).check(PLUGIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cesna",
                "focusco",
                "acm",
                "lict",
                "core/graph",
                "core/attributes",
                "core/linear",
                "core/partition",
                "core/local",
                "stats",
                "explain",
                "update",
                "store/values/text",
                "store/read/auto",
                "store/result"
            })
    void everyNumericConstantSaysWhereItsValueComesFrom(String name) throws IOException {
        Pattern constant = Pattern.compile(
                "(?:/\\*\\*((?:[^*]|\\*(?!/))*+)\\*/\\s*)?(?:private |public )?static final (?:int|long|float|double) (\\w+) =");
        List<MatchResult> constants = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java", ROOT.replace('.', '/'), name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                constant.matcher(Files.readString(file)).results().forEach(constants::add);
            }
        }
        assertThat(constants)
                .isNotEmpty()
                .allSatisfy(match -> assertThat(String.valueOf(match.group(1)).replaceAll("[\\s*]+", " "))
                        .as(match.group(2))
                        .containsPattern("From the paper|Derived|Empirical|A limit|Against rounding"));
    }
}
