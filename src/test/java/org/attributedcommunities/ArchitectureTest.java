package org.attributedcommunities;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
                .resideOutsideOfPackages(ROOT + "projection", ROOT + "writing", ROOT + "procedures", ROOT + "gds")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(PLUGIN);
    }

    @Test
    void onlyOnePackageKnowsGds() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "gds")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j.gds..")
                .check(PLUGIN);
    }

    @Test
    void computeNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(ROOT + "compute")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "compute", "java..", "javax..", "org.jspecify..")
                .check(PLUGIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cesna", "focusco", "acm", "lict"})
    void onlyProceduresUseAMethod(String method) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + method, ROOT + "procedures")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + method)
                .check(PLUGIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + "(*)").should().beFreeOfCycles().check(PLUGIN);
    }
}
