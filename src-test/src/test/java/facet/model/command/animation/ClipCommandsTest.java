package facet.model.command.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.base.Monitor;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.NamedClip;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.Timeline;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.testing.Heroes;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClipCommandsTest {
    private static final Document HERO = Heroes.walking();

    private static Vec3 turnOf(Document document, String part, double seconds) {
        return NodeNames.find(Animator.posed(document, seconds), part).get(SceneNode.ROTATION);
    }

    private static List<String> names(Document document) {
        return document.timeline().clips().stream().map(NamedClip::name).toList();
    }

    @Test
    void eachClipHasItsOwnKeysLengthAndLoop() {
        Document idle = Scripts.on(HERO, "clip.choose name=Idle", "set timeline.loop=false");
        assertThat(idle.timeline().clips())
                .containsExactly(new NamedClip("Idle", 2, false), new NamedClip("Walk", 1, true));
        assertThat(turnOf(idle, "Head", 1)).isEqualTo(new Vec3(30, 0, 0));
        assertThat(turnOf(idle, "LeftLeg", 0)).isEqualTo(Vec3.ZERO);
        Document walk = Scripts.on(idle, "set time.seconds=1", "clip.choose name=Walk");
        assertThat(turnOf(walk, "Head", 1)).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(walk, "LeftLeg", 0)).isEqualTo(new Vec3(0, 30, 0));
        assertThat(Animator.length(walk)).isEqualTo(1);
    }

    @Test
    void aPoseThatIsKeyedAfterwardsStaysInItsClipAndAnUnkeyedChangeShowsInAll() {
        Document edited = Scripts.on(
                HERO,
                "set nodes.LeftArm.rotation=0,0,80 nodes.RightArm.rotation=0,0,-10",
                "key.set path=nodes.LeftArm.rotation",
                "clip.choose name=Idle");
        assertThat(turnOf(edited, "LeftArm", 0)).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(edited, "RightArm", 0)).isEqualTo(new Vec3(0, 0, -10));
        assertThat(turnOf(Scripts.on(HERO, "key.clear path=nodes.LeftLeg.rotation"), "LeftLeg", 0))
                .isEqualTo(Vec3.ZERO);
    }

    @Test
    void keysFromBeforeAnyClipBecomeTheFirst() {
        Document old = Scripts.document(
                "add.block size=1,1,1",
                "key.set path=sun.intensity time=0 value=1",
                "key.set path=sun.intensity time=1 value=3");
        Document added = Scripts.on(old, "set time.seconds=1", "clip.add name=Night");
        assertThat(names(added)).containsExactly("Timeline", "Night");
        assertThat(added.look().get(Sun.INTENSITY)).isEqualTo(1);
        Document back = Scripts.on(added, "clip.delete");
        assertThat(back.timeline().keys()).isEqualTo(old.timeline().keys());
        assertThat(back.look().get(Sun.INTENSITY)).isEqualTo(3);
        assertThat(Scripts.on(back, "clip.delete").timeline()).isEqualTo(Timeline.DEFAULT);
    }

    @Test
    void aCopyIsMirroredByNamesOrByPlaces() {
        for (Document hero : List.of(
                HERO,
                Scripts.on(HERO, "node.rename node=LeftArm name=Sword", "node.rename node=RightArm name=Shield"))) {
            boolean named = NodeNames.of(hero).containsKey("LeftArm");
            String left = named ? "LeftArm" : "Sword";
            Document mirrored = Scripts.on(
                    hero,
                    "clip.add name=Wave",
                    "key.set path=nodes." + left + ".rotation time=0 value=10,20,400",
                    "clip.mirror name=Other");
            assertThat(turnOf(mirrored, named ? "RightArm" : "Shield", 0)).isEqualTo(new Vec3(-10, 20, -400));
            assertThat(turnOf(mirrored, left, 0)).isEqualTo(Vec3.ZERO);
            assertThat(turnOf(Scripts.on(mirrored, "clip.choose name=Wave"), left, 0))
                    .isEqualTo(new Vec3(10, 20, 400));
        }
    }

    @Test
    void namesAreCheckedAndStatesFollowARename() {
        assertThatThrownBy(() -> Scripts.on(HERO, "clip.add name=idle"))
                .hasMessageContaining("there is a clip called 'idle' already");
        assertThatThrownBy(() -> Scripts.on(HERO, "clip.choose name=Run"))
                .hasMessageContaining("the clips are 'Idle', 'Walk'");
        Document renamed = Scripts.on(
                HERO,
                "state.set node=Body id=go clip=Walk loop=true",
                "rig.play node=Body plays=machine",
                "clip.rename name=Stroll",
                "clip.choose name=Idle");
        assertThat(turnOf(renamed, "LeftLeg", 0.5).y()).isCloseTo(-30, Offset.offset(0.01));
    }

    @Test
    void aStateMachinePlaysTheClipsInPlaceOfTheTimeline() {
        Document machine = Scripts.on(
                HERO,
                "state.set node=Body id=stand clip=Idle loop=true",
                "state.set node=Body id=go clip=Walk loop=true",
                "transition.set node=Body from=stand to=go condition=finished||speed>0",
                "rig.play node=Body plays=machine",
                "key.set path=nodes.Body.variables.speed time=0 value=0 ease=step",
                "key.set path=nodes.Body.variables.speed time=1.5 value=1");
        assertThat(turnOf(machine, "Head", 1).x()).isCloseTo(30, Offset.offset(0.01));
        assertThat(turnOf(machine, "LeftLeg", 1)).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(machine, "Head", 2)).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(machine, "LeftLeg", 2).y()).isCloseTo(-30, Offset.offset(1.5));
    }

    @Test
    void clipsAreSavedAndGoAlongIntoAnotherDocument(@TempDir Path folder) {
        Path file = folder.resolve("hero.facet");
        Formats.write(HERO, file, Monitor.NONE);
        assertThat(Formats.read(file, Monitor.NONE)).isEqualTo(HERO);
        String importing =
                Invocation.of("import.model").with("file", file.toString()).toString();
        assertThat(Scripts.document(importing).timeline().clips())
                .isEqualTo(HERO.timeline().clips());
        Document scene = Scripts.document("add.block size=1,1,1", "key.set path=sun.intensity", importing);
        assertThat(names(scene)).containsExactlyInAnyOrder("Timeline", "Idle", "Walk");
        assertThat(turnOf(scene, "LeftLeg", 0)).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(RigAnimation.withClip(scene, "walk"), "LeftLeg", 0)).isEqualTo(new Vec3(0, 30, 0));
    }

    @Test
    void aNewParentOrPivotHoldsInEveryClip() {
        Document bobbing = Scripts.on(
                HERO,
                "key.set path=nodes.Head.position time=0",
                "key.set path=nodes.Head.position time=1 value=0,20,0",
                "clip.choose name=Idle");
        Document changed = Scripts.on(bobbing, "node.reparent node=Head", "node.pivot node=Head at=top");
        for (String clip : List.of("Idle", "Walk")) {
            double seconds = clip.equals("Idle") ? 0 : 1;
            assertThat(Heroes.boxOf(Animator.posed(ClipEdits.choose(changed, clip), seconds), "Head"))
                    .isEqualTo(Heroes.boxOf(Animator.posed(ClipEdits.choose(bobbing, clip), seconds), "Head"));
        }
    }
}
