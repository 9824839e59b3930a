package facet.bench;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The scenes of {@link CyclesBenchmark}. All but glass is matte, and no effect changes the light. */
final class CyclesScenes {
    static final Path MONUMENT = CyclesJob.MODELS.resolve("monu10.vox");

    private CyclesScenes() {}

    static Document monument() {
        return plain(Scripts.on(Formats.read(MONUMENT, Monitor.NONE), "set sun.intensity=0.8 sky.intensity=0.45"));
    }

    static Document glass() {
        return plain(Scripts.document(UserFiles.readText(Project.resource("bench/glass.txt"))));
    }

    /** Two rows of houses along Z, and one across the far end. */
    static Document street() {
        List<String> lines = new ArrayList<>(List.of(
                "set palette.1.color=#707078 palette.2.color=#b09080 palette.3.color=#90a0b0 palette.4.color=#c0b8a0",
                "set palette.5.color=#ffc070 palette.6.color=#fff0d0 palette.7.color=#80b8ff palette.8.color=#ff30a0",
                "set palette.5.emission=3 palette.6.emission=2 palette.7.emission=2 palette.8.emission=10",
                "set sun.enabled=false sky.zenith=#6078c8 sky.horizon=#605878 sky.intensity=0.15",
                "set view.fit=false view.target=0,14,0 view.distance=78 view.yaw=6 view.pitch=-12 view.viewAngle=45",
                box(-16, 0, -72, 15, 0, 71, 1),
                box(-16, 1, -72, 15, 50, -66, 3)));
        Random random = new Random(1);
        for (int z = -72; z < 72; z += 24) {
            house(lines, random, -17, -34, z);
            house(lines, random, 16, 33, z);
        }
        // The sign is a ring that stands out from a wall.
        lines.add("voxel.cylinder from=-15,10,23 to=-6,19,23 axis=z entry=8");
        lines.add("voxel.cylinder from=-14,11,23 to=-7,18,23 axis=z mode=erase");
        return plain(Scripts.document(lines.toArray(String[]::new)));
    }

    /** A house from the X of its front to that of its back, with a ledge on each floor. Two windows in three are lit. */
    private static void house(List<String> lines, Random random, int front, int back, int z) {
        int floors = 7 + random.nextInt(5);
        int wall = 2 + random.nextInt(3);
        int ledge = front - Integer.signum(front);
        lines.add(box(front, 0, z, back, 5 * floors + 2, z + 22, wall));
        for (int y = 3; y < 5 * floors; y += 5) {
            lines.add(box(ledge, y - 2, z, ledge, y - 2, z + 22, wall));
            for (int along = z + 2; along < z + 21; along += 4) {
                int entry = random.nextInt(3) == 0 ? 1 : 5 + random.nextInt(3);
                lines.add(box(front, y, along, front, y + 1, along + 1, entry));
            }
        }
    }

    private static String box(int x, int y, int z, int toX, int toY, int toZ, int entry) {
        return "voxel.box from=" + x + "," + y + "," + z + " to=" + toX + "," + toY + "," + toZ + " entry=" + entry;
    }

    private static Document plain(Document scene) {
        Palette matte = Palette.of(scene.palette().entries().stream()
                .map(entry -> entry.isGlass()
                        ? entry
                        : entry.with(PaletteEntry.ROUGHNESS, 1.0)
                                .with(PaletteEntry.METALLIC, 0.0)
                                .with(PaletteEntry.IOR, 1.0))
                .toList());
        return Scripts.on(
                scene.withPalette(matte),
                "set render.engine=traced lights.glow=1",
                "set post.tonemap.enabled=false post.bloom.enabled=false");
    }
}
