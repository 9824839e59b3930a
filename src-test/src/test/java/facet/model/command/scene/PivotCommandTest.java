package facet.model.command.scene;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.testing.Heroes;
import facet.testing.RandomCommands;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PivotCommandTest {
    private static final Document JOINTED = Scripts.on(
            Heroes.standing(),
            "set nodes.LeftLeg.rotation=0,90,0 nodes.Head.rotation=90,0,0",
            "add.primitive name=Ball shape=cube position=9,3,0 size=2,4,2",
            "node.pivot at=top",
            "set nodes.Ball.rotation=0,0,90");
    private static final Document PLAIN = Scripts.on(
            JOINTED,
            "node.select nodes=" + JOINTED.allNodes().map(SceneNode::name).collect(Collectors.joining(",")),
            "node.pivot at=none");

    /** The commands on objects, but for those that turn about a pivot or snap it to a place. */
    private static final String UNMOVED_BY_PIVOTS =
            "(node|voxel|selection|mesh|frame)\\.(?!(aim|rotate|turn|scale|bakeScale|paste)$).*";

    @Test
    void aPivotChangesNothingForCommandsThatDoNotGoByIt(@TempDir Path folder) {
        RandomCommands random = new RandomCommands(1, folder);
        Set<String> differing = new TreeSet<>();
        for (Command command : Commands.all().stream()
                .filter(each -> each.id().matches(UNMOVED_BY_PIVOTS))
                .toList()) {
            for (String part : List.of("LeftLeg", "Ball", "Head,LeftLeg")) {
                List<String> lines = new ArrayList<>(List.of("node.select nodes=" + part));
                RandomCommands.leadUpTo(command).forEach(before -> lines.add(before.id()));
                try {
                    lines.add(random.line(command, Scripts.on(PLAIN, lines.get(0)))
                            .toString());
                } catch (FacetException nothingToWorkOn) {
                    continue;
                }
                if (!after(JOINTED, lines).equals(after(PLAIN, lines))) {
                    differing.add(String.join("; ", lines));
                }
            }
        }
        assertThat(differing).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vox", "gox", "qb", "qbt", "schem", "json", "glb", "obj", "3mf"})
    void norForAnyFormat(String extension, @TempDir Path folder) {
        Path file = folder.resolve("a." + extension);
        List<List<String>> read = Stream.of(JOINTED, PLAIN)
                .map(hero -> {
                    Formats.write(hero, file, Monitor.NONE);
                    return boxesOf(Formats.read(file, Monitor.NONE));
                })
                .toList();
        assertThat(read.get(0)).isNotEmpty().isEqualTo(read.get(1));
    }

    private static List<String> after(Document start, List<String> lines) {
        try {
            return boxesOf(Scripts.on(start, lines.toArray(String[]::new)));
        } catch (FacetException refused) {
            return List.of();
        }
    }

    private static List<String> boxesOf(Document document) {
        return PosedScene.of(document)
                .all()
                .flatMap(part -> part.bounds().stream())
                .map(box -> box.corners()
                        .map(corner -> Cell.containing(corner.times(10).plus(Vec3.ONE.times(0.4321))))
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }
}
