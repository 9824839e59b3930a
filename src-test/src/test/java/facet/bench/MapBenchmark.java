package facet.bench;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.PlaceCommand;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.VisibleScene;
import facet.model.document.map.MapArea;
import facet.model.document.map.MapMaker;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The minimap and the catalogue in a large scene. */
final class MapBenchmark {
    private static final int NODES = 10_000;
    private static final int COPIES = 1000;

    private MapBenchmark() {}

    static void run(BenchmarkReport report) throws IOException {
        Document one = Scripts.document("voxel.sphere from=0,0,0 to=15,15,15 color=#d98a5a");
        SceneNode ball = one.nodes().get(0);
        Document crowd = one.withNodes(IntStream.range(0, NODES)
                .mapToObj(i -> new SceneNode(i + 1, ball.values(), ball.components(), List.of())
                        .with(SceneNode.POSITION, new Vec3(i % 100 * 20, 0, Math.floorDiv(i, 100) * 20)))
                .toList());
        VisibleScene visible = VisibleScene.forExport(crowd);
        report.add(
                "Minimap of 10,000 objects, on a worker",
                BenchmarkReport.medianMillis(5, i -> new MapMaker(288).draw(crowd, visible)),
                "ms",
                500);
        Camera camera = visible.camera(crowd.view(), 1.5);
        MapArea area = MapArea.around(visible.stage());
        report.add(
                "Its outline of the view, for each move of the camera",
                BenchmarkReport.medianMillis(200, i -> area.viewOf(camera, 0)),
                "ms",
                0.5);

        Path file = Files.createTempFile("facet-ball", ".facet");
        try {
            Formats.write(one, file, Monitor.NONE);
            String line =
                    PlaceCommand.PLACE.line().with(ImportCommands.FILE, file).toString();
            long start = System.nanoTime();
            Document street = Scripts.document(IntStream.range(0, COPIES)
                    .mapToObj(i -> line + " at=" + 20 * i + ",0,0")
                    .toArray(String[]::new));
            report.add("Placing a file, mean of 1,000 times", (System.nanoTime() - start) / 1e6 / COPIES, "ms", 20);
            report.add("Models that those copies hold", street.models().size(), "", 1);
        } finally {
            Files.delete(file);
        }
    }
}
