package facet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("facet");

    @Test
    void theModelKnowsNeitherJavaFxNorOpenGl() {
        noClasses()
                .that()
                .resideInAPackage("facet.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.lwjgl.opengl..", "facet.render..", "facet.app..")
                .check(PRODUCT);
    }

    /** Native code may crash on a damaged file, so only the class that runs in a process of its own calls it. */
    @Test
    void theModelCallsNativeCodeOnlyInAChildProcess() {
        noClasses()
                .that()
                .resideInAPackage("facet.model..")
                .and()
                .haveNameNotMatching(".*\\.Assimp(Child|Copier|Files)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(PRODUCT);
    }

    @Test
    void theRendererKnowsNoJavaFx() {
        noClasses()
                .that()
                .resideInAPackage("facet.render..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "facet.app..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsUseOnlyTheBaseOfJavaFx() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAnyPackage("facet.app.session", "facet.app.tool", "facet.app.menu")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx.scene..",
                        "javafx.stage..",
                        "javafx.application..",
                        "javafx.fxml..",
                        "javafx.animation..",
                        "facet.app.widget")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineNeedsNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("facet.app.cli", "facet.app.system")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "facet.app.window")
                .check(PRODUCT);
    }

    @Test
    void theWindowNeitherDrawsNorMeshesByItself() {
        noClasses()
                .that()
                .resideInAPackage("facet.app..")
                .and()
                .resideOutsideOfPackage("facet.app.cli")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.lwjgl\\.opengl\\..*|facet\\.model\\.mesh\\..*|facet\\.render\\.Renderer")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("facet.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
