package dev.tenon.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tenon.engine.Tenon;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the invariants of docs/architecture.md that can be read from the classes. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Tenon.class.getProtectionDomain().getCodeSource().getLocation());
    private static final List<String> LANGUAGES =
            List.of("dev.tenon.luanext..", "dev.tenon.typescript..", "dev.tenon.rask..");
    private static final String[] SERVICE = {
        "dev.tenon.engine..",
        "dev.tenon.archive..",
        "dev.tenon.npm..",
        "dev.tenon.intake..",
        "dev.tenon.catalogue..",
        "dev.tenon.report..",
        "dev.tenon.http..",
        "dev.tenon.cli.."
    };

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.tenon.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheParserChangesATypeScriptNode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.tenon.typescript.parser")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.tenon.typescript.syntax.Assembly")
                .check(CLASSES);
    }

    @Test
    void nothingOutsideALanguageImportsIt() {
        for (String language : LANGUAGES)
            noClasses()
                    .that()
                    .resideOutsideOfPackage(language)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(language)
                    .check(CLASSES);
    }

    @Test
    void checkersKnowNothingOfTheService() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SERVICE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SERVICE)
                .check(CLASSES);
    }

    @Test
    void onlyHttpSeesTheWebServerAndMetrics() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.tenon.http..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..", "jakarta.servlet..", "io.micrometer..")
                .check(CLASSES);
    }

    @Test
    void checkersTouchNoDiskSocketOrLog() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SERVICE)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..", "org.slf4j..")
                                .or(JavaClass.Predicates.belongToAnyOf(
                                        java.io.File.class, java.io.FileInputStream.class, java.io.PrintStream.class)))
                .check(CLASSES);
    }

    @Test
    void onlyTheBudgetReadsAClock() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SERVICE)
                .and()
                .resideOutsideOfPackage("dev.tenon.budget")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("java.time..")
                .check(CLASSES);
    }

    @Test
    void noStateIsStaticAndMutable() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(CLASSES);
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(resideInAnyPackage("java.util.concurrent.atomic")
                        .or(JavaClass.Predicates.assignableTo(ThreadLocal.class))
                        .or(JavaClass.Predicates.assignableTo(ConcurrentMap.class)))
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                        .map(each -> each.getName()))
                .isEmpty();
    }
}
