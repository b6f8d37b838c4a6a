#version 460
// features: geometryShader shaderTessellationAndGeometryPointSize vertexPipelineStoresAndAtomics
layout(triangles) in;
layout(points, max_vertices = 1) out;
layout(binding = 0) buffer Storage { uint count; };
void main() { count = 1u; gl_PointSize = 1.0; EmitVertex(); }
