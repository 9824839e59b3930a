"""Renders a GLB with Eevee: shadows, occlusion and bloom, on a ground. Arguments after --: IN.glb OUT.png SAMPLES."""
import sys

import bpy
import numpy

# Blender 3.4's importer still uses this name, which NumPy 1.24 removed.
numpy.bool = bool

source, picture, samples = sys.argv[sys.argv.index("--") + 1:]
bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_scene.gltf(filepath=source)
scene = bpy.context.scene
scene.camera = next(each for each in scene.objects if each.type == "CAMERA")
lowest = min((each.matrix_world @ vertex.co).z for each in scene.objects if each.type == "MESH" for vertex in each.data.vertices)
bpy.ops.mesh.primitive_plane_add(size=2000, location=(0, 0, lowest))
scene.world = bpy.data.worlds.new("Sky")
scene.world.color = (0.3, 0.35, 0.45)
scene.render.engine = "BLENDER_EEVEE"
scene.eevee.taa_render_samples = int(samples)
scene.eevee.use_gtao = True
scene.eevee.gtao_distance = 3
scene.eevee.use_bloom = True
scene.render.resolution_x, scene.render.resolution_y = 1280, 720
scene.render.filepath = picture
bpy.ops.render.render(write_still=True)
