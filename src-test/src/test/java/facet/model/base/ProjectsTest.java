package facet.model.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectsTest {
    @TempDir
    Path folder;

    @Test
    void aProjectIsTheNearestWorkTreeAndNeverTheHomeFolder() throws IOException {
        Path art = Files.createDirectories(folder.resolve("game/art"));
        assertThat(Projects.rootOf(art)).isEqualTo(art);
        Files.createDirectory(folder.resolve(".git"));
        assertThat(Projects.rootOf(art)).isEqualTo(folder);

        String home = System.getProperty("user.home");
        System.setProperty("user.home", folder.toString());
        try {
            assertThat(Projects.rootOf(art)).isEqualTo(art);
            Files.writeString(folder.resolve("game/.git"), "gitdir: elsewhere");
            assertThat(Projects.rootOf(art)).isEqualTo(folder.resolve("game"));
        } finally {
            System.setProperty("user.home", home);
        }
    }
}
