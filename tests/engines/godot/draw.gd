# Draws each NAME.shader of the project's folder over the RGBA bytes in NAME.in, into NAME.rgb.
extends SceneTree

const SIDE = 64


func _initialize():
	draw_all()


func draw_all():
	print("driver: ", OS.get_video_driver_name(OS.get_current_video_driver()))
	var viewport = Viewport.new()
	viewport.size = Vector2(8 * SIDE, SIDE)
	viewport.usage = Viewport.USAGE_2D
	viewport.hdr = false
	viewport.render_target_v_flip = true
	viewport.render_target_update_mode = Viewport.UPDATE_ALWAYS
	var rectangle = TextureRect.new()
	rectangle.expand = true
	rectangle.rect_size = viewport.size
	viewport.add_child(rectangle)
	root.add_child(viewport)

	for name in read("names.txt").get_string_from_utf8().split("\n"):
		var inputs = Image.new()
		var bytes = read(name + ".in")
		inputs.create_from_data(bytes.size() / 4 / SIDE, SIDE, false, Image.FORMAT_RGBA8, bytes)
		rectangle.texture = ImageTexture.new()
		rectangle.texture.create_from_image(inputs, 0)
		rectangle.material = ShaderMaterial.new()
		rectangle.material.shader = Shader.new()
		rectangle.material.shader.code = read(name + ".shader").get_string_from_utf8()
		yield(VisualServer, "frame_post_draw")
		yield(VisualServer, "frame_post_draw")
		var picture = viewport.get_texture().get_data()
		picture.convert(Image.FORMAT_RGB8)
		var file = File.new()
		file.open("res://" + name + ".rgb", File.WRITE)
		file.store_buffer(picture.get_data())
		file.close()
	quit()


func read(name):
	var file = File.new()
	file.open("res://" + name, File.READ)
	return file.get_buffer(file.get_len())
