"""Renders Facet's scenes with Cycles on the CPU. Argument after --: a JSON list of jobs, which CyclesJob.java writes."""
import json
import math
import sys

import bpy
import numpy
from mathutils import Vector

# Blender 3.4's importer still uses this name, which NumPy 1.24 removed.
numpy.bool = bool

# From this roughness, Facet gives a non-metal no lobe but the matte one.
MATTE_FROM = 0.75


def node(tree, kind, inputs, **settings):
    """Adds a node and returns its first output. An input is a value, or the output to link it to."""
    made = tree.nodes.new("ShaderNode" + kind)
    for name, value in settings.items():
        setattr(made, name, value)
    for key, value in inputs.items():
        if isinstance(value, bpy.types.NodeSocket):
            tree.links.new(value, made.inputs[key])
        else:
            made.inputs[key].default_value = value
    return made.outputs[0]


def source(socket):
    return socket.links[0].from_socket if socket.links else socket.default_value


def rebuild(material, job):
    """Puts Facet's lobes in place of the Principled shader, whose diffuse is not Lambert's."""
    tree = material.node_tree
    given = tree.nodes["Principled BSDF"]
    color, roughness, metallic, transparency, ior, emission, strength = (
        source(given.inputs[name])
        for name in ("Base Color", "Roughness", "Metallic", "Transmission", "IOR", "Emission", "Emission Strength"))
    shader = given.outputs[0]
    if transparency > 0 or (roughness >= MATTE_FROM and metallic == 0):
        shader = node(tree, "BsdfDiffuse", {"Color": color})
    if transparency > 0:
        # Half of the tint on the way in, and half on the way out. What the glass mirrors is not tinted.
        tint = node(tree, "Gamma", {"Color": color, "Gamma": job["tintStrength"] / 2})
        through = node(tree, "BsdfRefraction", {"Color": tint, "IOR": ior, "Roughness": roughness}, distribution="GGX")
        mirror = node(tree, "BsdfGlossy", {"Color": (1, 1, 1, 1), "Roughness": roughness})
        body = node(tree, "MixShader", {0: transparency, 1: shader, 2: through})
        shader = node(tree, "MixShader", {0: node(tree, "Fresnel", {"IOR": ior}), 1: body, 2: mirror})
    if given.inputs["Emission"].links or max(emission[:3]) > 0:
        if job["glow"] != 1:
            seen = node(tree, "LightPath", {})
            strength = node(tree, "MapRange", {0: seen, 3: strength * job["glow"], 4: strength})
        shader = node(tree, "AddShader", {0: shader, 1: node(tree, "Emission", {0: emission, 1: strength})})
    # The importer's own would be sampled as a light, and compiled, though nothing shows it.
    given.inputs["Emission Strength"].default_value = 0
    tree.links.new(shader, tree.nodes["Material Output"].inputs["Surface"])


def add_ground(job):
    # Just above the lowest faces, as in Facet, and wide enough to pass for endless.
    bpy.ops.mesh.primitive_plane_add(size=200 * job["radius"], location=(0, 0, job["groundLevel"] + 1e-3))
    material = bpy.data.materials.new("Ground")
    material.use_nodes = True
    inputs = material.node_tree.nodes["Principled BSDF"].inputs
    inputs["Base Color"].default_value = (*job["ground"], 1)
    inputs["Roughness"].default_value = job["groundRoughness"]
    bpy.context.object.data.materials.append(material)


def add_sun(scene, job):
    for each in [each for each in scene.objects if each.type == "LIGHT"]:
        bpy.data.objects.remove(each)
    if max(job["sun"]) > 0:
        bpy.ops.object.light_add(type="SUN")
        sun = bpy.context.object
        x, y, z = job["toSun"]
        sun.rotation_euler = Vector((x, -z, y)).to_track_quat("Z", "Y").to_euler()
        sun.data.energy = math.pi * max(job["sun"])
        sun.data.color = Vector(job["sun"]) / max(job["sun"])
        sun.data.angle = math.radians(2 * job["sunRadius"])


def add_sky(scene, job):
    """As skyLight in lights.glsl, with skyAbove and litGround of pmrem.glsl."""
    horizon, zenith, sun, ground = (numpy.array(job[name]) for name in ("horizon", "zenith", "sun", "ground"))
    below = ground * (0.25 * horizon + 0.75 * zenith + sun * job["toSun"][1])
    scene.world = bpy.data.worlds.new("Sky")
    scene.world.use_nodes = True
    tree = scene.world.node_tree
    up = node(tree, "SeparateXYZ", {0: node(tree, "TexCoord", {})}).node.outputs["Z"]
    height = node(tree, "Math", {0: up}, operation="SQRT")
    above = node(tree, "MixRGB", {0: height, 1: (*horizon, 1), 2: (*zenith, 1)})
    is_above = node(tree, "Math", {0: up, 1: 0}, operation="GREATER_THAN")
    tree.links.new(node(tree, "MixRGB", {0: is_above, 1: (*below, 1), 2: above}), tree.nodes["Background"].inputs[0])
    # So smooth a sky is best left to bounced rays: the sun and the emitters then get all of the shadow rays.
    scene.world.cycles.sampling_method = "NONE"


def render(job):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=job["mesh"])
    scene = bpy.context.scene
    scene.camera = scene.objects["View"]
    scene.camera.data.clip_end = 1000 * job["radius"]
    scene.render.engine = "CYCLES"
    add_ground(job)
    add_sun(scene, job)
    add_sky(scene, job)
    for material in bpy.data.materials:
        rebuild(material, job)
    cycles = scene.cycles
    cycles.samples = job["samples"]
    cycles.use_adaptive_sampling = cycles.use_denoising = False
    cycles.pixel_filter_type = "BOX"
    # Facet does not count a way through glass, and counts a tenth for what glass mirrors.
    cycles.diffuse_bounces = job["bounces"]
    cycles.max_bounces = cycles.transmission_bounces = cycles.glossy_bounces = 64
    # Both lose light, and this picture stands for the truth.
    cycles.sample_clamp_indirect = cycles.blur_glossy = 0
    scene.view_settings.view_transform = "Standard"
    scene.view_settings.exposure = math.log2(job["exposure"])
    scene.render.dither_intensity = 0
    scene.render.resolution_x, scene.render.resolution_y = job["width"], job["height"]
    scene.render.filepath = job["picture"]
    bpy.ops.render.render(write_still=True)


with open(sys.argv[sys.argv.index("--") + 1], encoding="utf-8") as jobs:
    for each_job in json.load(jobs):
        render(each_job)
