# Plays each clip of the imported model.glb, and prints what it measured as JSON. TIMES is filled in.
extends SceneTree

func _initialize():
	var model = load("res://model.glb").instance()
	root.add_child(model)
	yield(self, "idle_frame")
	var player = model.get_node("AnimationPlayer")
	var seen = {"clips": {}, "loops": {}, "bodies": all(model, "StaticBody").size()}
	for clip in player.get_animation_list():
		seen.loops[clip] = player.get_animation(clip).loop
		seen.clips[clip] = []
		player.play(clip)
		for seconds in TIMES:
			player.seek(seconds, true)
			seen.clips[clip].append(box_of(model))
	print("@" + to_json(seen))
	quit()

func box_of(model):
	var box = null
	for part in all(model, "MeshInstance"):
		for corner in part.mesh.get_faces():
			var point = part.global_transform.xform(corner)
			box = AABB(point, Vector3()) if box == null else box.expand(point)
	return [box.position.x, box.position.y, box.position.z, box.end.x, box.end.y, box.end.z]

func all(node, kind):
	var found = [node] if node.is_class(kind) else []
	for child in node.get_children():
		found += all(child, kind)
	return found
