package facet.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.DockTree;
import facet.model.base.UserFiles;
import facet.testing.Project;
import facet.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesTest {
    @TempDir
    Path folder;

    /** The sample is a released file: it is never rewritten. */
    @Test
    void theSampleOfVersion1OpensWhole() throws IOException {
        Files.copy(Project.resource("samples/settings-1.json"), folder.resolve("settings.json"));
        Workbench bench = new Workbench(folder);
        Preferences preferences = bench.session.preferences();
        assertThat(preferences.recentFiles()).containsExactly(Path.of("/art/騎士.facet"), Path.of("/art/tree.vox"));
        DockLayout layout = preferences.get("layout", DockLayout::fromJson).orElseThrow();
        assertThat(layout.main().panels()).containsExactly("palette", "viewport", "look", "inspector");
        assertThat(layout.floating())
                .containsExactly(
                        new DockLayout.Floating(new DockLayout.Place(40, 60, 300, 400), DockTree.Tabs.of("log")));
        assertThat(preferences.get("window", DockLayout.Place::fromJson))
                .contains(new DockLayout.Place(0, 0, 1280, 720));
        assertThat(new Actions(preferences)
                        .keysOf(Action.of("tool.add", "Add", "", () -> {}).keys("T")))
                .isEqualTo("Ctrl+Shift+A");
        assertThat(bench.log()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"version\": 1, \"recent\": [", "{\"version\": 2}"})
    void aDamagedOrNewerFileIsReportedAndLeftAlone(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.json"), text);
        Workbench bench = new Workbench(folder);
        bench.session.preferences().addRecent(Path.of("a.vox"));
        bench.finishJobs();
        assertThat(bench.log()).singleElement().asString().startsWith("WARNING " + file);
        assertThat(file).hasContent(text);
    }

    @Test
    void theTenNewestFilesAreKeptOnceEach() {
        Workbench bench = new Workbench(folder);
        IntStream.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5)
                .forEach(i -> bench.session.preferences().addRecent(Path.of(i + ".vox")));
        bench.finishJobs();
        assertThat(new Workbench(folder).session.preferences().recentFiles())
                .map(UserFiles::stem)
                .containsExactly("5", "11", "10", "9", "8", "7", "6", "4", "3", "2");
    }
}
