#version 460
// features: rayQuery accelerationStructure
// vulkan: 1.2
#extension GL_EXT_ray_query : require
layout(binding = 6) uniform accelerationStructureEXT scene;
void main() {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, 0u, 0xFFu, vec3(0.0), 0.0, vec3(1.0), 1.0);
    rayQueryProceedEXT(query);
}
