#version 460
// features: tessellationShader shaderTessellationAndGeometryPointSize
layout(isolines, point_mode) in;
void main() { gl_Position = vec4(gl_TessCoord, 1.0); gl_PointSize = 1.0; }
