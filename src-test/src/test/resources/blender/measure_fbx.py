"""Opens FBX files in Blender, and prints what they show as JSON: blender -b -P measure_fbx.py -- SECONDS FILE...

For each file there is one line that starts with '@'. It has each mesh's box at rest and in each clip at each of the times,
with Y up, and the colours of its faces.
"""
import json
import sys

import bpy


def boxes():
    found = {}
    for mesh in bpy.context.evaluated_depsgraph_get().objects:
        if mesh.type == "MESH":
            points = [(p.x, p.z, -p.y) for p in (mesh.matrix_world @ v.co for v in mesh.data.vertices)]
            found[mesh.name] = [end(axis) for end in (min, max) for axis in zip(*points)]
    return found


def colour(mesh, face):
    socket = mesh.materials[face.material_index].node_tree.nodes["Principled BSDF"].inputs["Base Color"]
    if socket.is_linked:
        image = socket.links[0].from_node.image
        u, v = (sum(mesh.uv_layers[0].data[i].uv[axis] for i in face.loop_indices) / 3 for axis in (0, 1))
        at = 4 * (int(v * image.size[1]) * image.size[0] + int(u * image.size[0]))
        levels = image.pixels[at:at + 3]
    else:
        levels = [12.92 * c if c < 0.0031308 else 1.055 * c ** (1 / 2.4) - 0.055 for c in socket.default_value[:3]]
    return "#" + "".join(f"{round(255 * level):02x}" for level in levels)


def play(clip):
    """Blender makes an action called OBJECT|CLIP for each object that a clip moves."""
    for each in bpy.data.objects:
        each.animation_data_create().action = bpy.data.actions.get(f"{each.name}|{clip}")
        each.matrix_basis = rest[each.name]
        for bone in each.pose.bones if each.pose else ():
            bone.matrix_basis = rest[each.name, bone.name]


times, *files = sys.argv[sys.argv.index("--") + 1:]
for file in files:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.fbx(filepath=file, use_anim=False)
    rest = {each.name: each.matrix_basis.copy() for each in bpy.data.objects}
    rest.update({(each.name, bone.name): bone.matrix_basis.copy()
                 for each in bpy.data.objects if each.pose for bone in each.pose.bones})
    result = {
        "rest": boxes(),
        "parents": {each.name: each.parent.name for each in bpy.data.objects if each.parent},
        "colours": {each.name: sorted({colour(each.data, face) for face in each.data.polygons})
                    for each in bpy.data.objects if each.type == "MESH"},
        "clips": {},
    }
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.fbx(filepath=file, anim_offset=0)
    scene = bpy.context.scene
    for clip in {action.name.split("|", 1)[1] for action in bpy.data.actions}:
        play(clip)
        result["clips"][clip] = []
        for seconds in times.split(","):
            frame = float(seconds) * scene.render.fps
            scene.frame_set(int(frame), subframe=frame % 1)
            result["clips"][clip].append(boxes())
    print("@" + json.dumps(result))
