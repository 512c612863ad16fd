<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-20T02:11:35.384Z</last-modified>
    <description>The upper branch keeps all velocities as they start. In the lower one, Velocity Evolve runs the same stage again with velocities and growth coupled.

Collisions cool a swarm of 800 m bodies, so its runaway comes much earlier. Set the radius to 8 km in Initial Distribution, and stirring delays Pluto instead.

Execute all, then open the view of Analyse Growth or of a plot.</description>
</workflow-metadata>