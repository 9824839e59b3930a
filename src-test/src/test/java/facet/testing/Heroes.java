package facet.testing;

import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.arrange.Extents;
import facet.model.math.Bounds;

/** A character of parts, 16 cells tall, that faces +Z. Its left leg has a knee and a foot. */
public final class Heroes {
    private Heroes() {}

    public static Document standing() {
        return Scripts.document(
                "add.model name=Body",
                "voxel.box from=-3,8,-1 to=2,12,0 color=#e03020",
                "add.model name=Head",
                "voxel.box from=-2,13,-2 to=1,15,1 color=#f0c090",
                "add.model name=LeftArm",
                "voxel.box from=3,8,-1 to=4,12,0 color=#20a040",
                "add.model name=RightArm",
                "voxel.box from=-5,8,-1 to=-4,12,0 color=#20a040",
                "add.model name=LeftLeg",
                "voxel.box from=1,4,-1 to=2,7,0 color=#3050c0",
                "add.model name=LeftShin",
                "voxel.box from=1,1,-1 to=2,3,0 color=#3050c0",
                "add.model name=LeftFoot",
                "voxel.box from=1,0,-1 to=2,0,0 color=#3050c0",
                "add.model name=RightLeg",
                "voxel.box from=-3,0,-1 to=-2,7,0 color=#3050c0",
                "node.select nodes=Head,LeftArm,RightArm,LeftLeg,RightLeg",
                "node.reparent parent=Body",
                "node.reparent node=LeftShin parent=LeftLeg",
                "node.reparent node=LeftFoot parent=LeftShin",
                "node.select nodes=LeftArm,RightArm,LeftLeg,LeftShin,LeftFoot,RightLeg",
                "node.pivot at=top",
                "node.select nodes=Head,Body",
                "node.pivot at=bottom");
    }

    /** With the clips Idle, of two seconds, and Walk, of one, which is chosen. */
    public static Document walking() {
        return Scripts.on(
                standing(),
                "clip.add name=Idle",
                "key.set path=nodes.Head.rotation time=0",
                "key.set path=nodes.Head.rotation time=1 value=30,0,0",
                "key.set path=nodes.Head.rotation time=2 value=0,0,0",
                "set timeline.length=2",
                "clip.add name=Walk",
                "key.set path=nodes.LeftLeg.rotation time=0 value=0,30,0",
                "key.set path=nodes.LeftLeg.rotation time=0.5 value=0,-30,0",
                "key.set path=nodes.LeftLeg.rotation time=1 value=0,30,0",
                "key.set path=nodes.RightLeg.rotation time=0 value=0,-30,0",
                "key.set path=nodes.RightLeg.rotation time=0.5 value=0,30,0",
                "key.set path=nodes.RightLeg.rotation time=1 value=0,-30,0",
                "set timeline.length=1");
    }

    /** In world space, without its children. */
    public static Bounds boxOf(Document document, String part) {
        return Extents.ownOrTight(document, NodeNames.find(document, part));
    }
}
