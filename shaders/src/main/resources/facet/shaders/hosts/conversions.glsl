// Lets an int be used as a uint on those of Mesa's drivers that lack GLSL 4.00. RelaxedGlsl.java adds it.
#if __VERSION__ < 400 && defined(GL_MESA_shader_integer_functions)
#extension GL_MESA_shader_integer_functions : enable
#endif
