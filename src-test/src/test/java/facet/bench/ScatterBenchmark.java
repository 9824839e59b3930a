package facet.bench;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.testing.Scripts;
import facet.testing.TestTerrain;

/** A thousand trees as instances on the 256³ terrain, from the command to the scene that the renderer is given. */
final class ScatterBenchmark {
    private static final int PIECES = 1000;

    private ScatterBenchmark() {}

    static void run(BenchmarkReport report) {
        Document terrain = TestTerrain.of(256);
        String ground = Invocation.activate(terrain, terrain.selection().node()).toString();
        Document start = Scripts.on(
                terrain,
                "add.model name=Oak",
                "voxel.sphere from=-26,5,-6 to=-14,17,6 color=#3c8a30",
                "voxel.box from=-21,0,-1 to=-19,8,1 color=#6b4423",
                "add.model name=Poplar",
                "voxel.sphere from=-43,3,-3 to=-37,22,3 color=#2a6a40",
                "voxel.box from=-40,0,0 to=-40,8,0 color=#6b4423",
                ground);
        double millis = BenchmarkReport.medianMillis(10, seed -> {
            try (SceneEvaluator evaluator = new SceneEvaluator()) {
                Document wood = Scripts.on(
                        evaluator.own(start),
                        "voxel.scatter nodes=Oak,Poplar spacing=4 density=100 slope=90 count=" + PIECES + " seed="
                                + (seed + 1));
                int objects = evaluator
                        .forEditing(wood)
                        .visible()
                        .objects()
                        .placements()
                        .size();
                if (objects != PIECES + 3) {
                    throw new IllegalStateException("the scene has " + objects + " objects");
                }
            }
        });
        report.add("Scattering 1,000 instances, to the evaluated scene", millis, "ms", 200);
    }
}
