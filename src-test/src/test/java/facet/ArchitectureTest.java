package facet;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasReturnType.Predicates.rawReturnType;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.SceneCache;
import facet.model.plugin.PluginLoader;
import facet.testing.Project;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("facet");

    /** Each may use only those before it. */
    private static final List<String> GROUPS = List.of("""
            model.base model.plugin model.math model.param model.camera model.voxel model.mesh model.look model.shader
            model.document model.animation model.format model.history model.command model.session model.builtin model.play
            render.gl render.graph render.scene render.frame render.pass render render.export render.selftest
            app.cli app.session app.ui app.viewport app.studio app.feature app.shell app""".split("\\s+"));

    @Test
    void eachGroupUsesOnlyThoseBeforeIt() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass()
                                        .getBaseComponentType()
                                        .getName()
                                        .startsWith("facet.")
                                && groupOf(use.getTargetClass().getBaseComponentType()) > groupOf(use.getOriginClass()))
                        .map(Dependency::getDescription))
                .isEmpty();
        assertThat(PRODUCT.stream().map(ArchitectureTest::groupOf).distinct())
                .hasSameSizeAs(GROUPS)
                .doesNotContain(-1);
    }

    @Test
    void eachGroupSaysWhatItIsAndIsOnTheMap() throws IOException {
        String map = Files.readString(Project.ROOT.resolve("docs/architecture.md"));
        for (String group : GROUPS.subList(0, GROUPS.size() - 1)) {
            assertThat(Project.ROOT.resolve(group.split("\\.")[0] + "/src/main/java/facet/" + group.replace('.', '/')
                            + "/package-info.java"))
                    .exists();
            assertThat(map).contains("| `" + group + "` |");
        }
    }

    @Test
    void onlyPlayItsFeatureAndTheCommandLineKnowOfPlay() {
        noClasses()
                .that()
                .resideOutsideOfPackages("facet.model.play..", "facet.app.feature.play..", "facet.app.cli", "facet.app")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("facet.model.play..")
                .check(PRODUCT);
    }

    @Test
    void theWindowKnowsNoFeature() {
        noClasses()
                .that()
                .resideInAPackage("facet.app.shell..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("facet.app.feature..")
                .check(PRODUCT);
    }

    @Test
    void passesSeeNoDocument() {
        noClasses()
                .that()
                .resideInAnyPackage("facet.render.pass..", "facet.render.scene..", "facet.render.graph")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Document.class)
                .orShould()
                .callMethodWhere(target(rawReturnType(Document.class)))
                .check(PRODUCT);
    }

    @Test
    void noCacheOfScenesIsStatic() {
        noFields()
                .that()
                .haveRawType(RecentCache.class)
                .or()
                .haveRawType(SceneCache.class)
                .should()
                .beStatic()
                .check(PRODUCT);
    }

    @Test
    void onlyThePluginLoaderLoadsCode() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(PluginLoader.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(URLClassLoader.class)
                .orShould()
                .callMethod(Class.class, "forName", String.class)
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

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

    /** Native code may crash on a damaged file, so only classes that run in a process of their own call it. */
    @Test
    void theModelCallsNativeCodeOnlyInAChildProcess() {
        noClasses()
                .that()
                .resideInAPackage("facet.model..")
                .and()
                .haveNameNotMatching(".*\\.(Assimp(Job|Copier|Files)|MeshoptJob)(\\$.*)?")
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
                .resideInAnyPackage("facet.app.session", "facet.app.viewport.tool")
                .or()
                .haveNameMatching("facet\\.app\\..*(?<!Window)Actions(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx.scene..",
                        "javafx.stage..",
                        "javafx.application..",
                        "javafx.fxml..",
                        "javafx.animation..",
                        "facet.app.ui.widget")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineNeedsNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("facet.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "facet.app.shell..")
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
                .haveNameMatching(
                        "org\\.lwjgl\\.opengl\\..*|facet\\.model\\.voxel\\.meshing\\..*|facet\\.render\\.Renderer")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("facet.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static int groupOf(JavaClass type) {
        String[] parts = type.getPackageName().split("\\.");
        return GROUPS.indexOf(parts.length > 2 ? parts[1] + "." + parts[2] : parts[1]);
    }
}
