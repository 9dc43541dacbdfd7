import { DirectionalLight, HemisphereLight, type Scene } from 'three';
import { BoxTree } from '../../../src/plants/box-tree/box-tree.mesh.ts';
import { createWind } from '../../../src/plants/core/wind-uniforms.ts';
import { Meadow } from '../../../src/plants/grass/meadow.mesh.ts';
import { HeartTree } from '../../../src/plants/heart-tree/heart-tree.mesh.ts';

/** Plants a scene that has no light yet, and returns what to call before each frame. */
export function plantScene(scene: Scene): (seconds: number, strength: number) => void {
  // #region scene
  const wind = createWind({ speed: 2 });
  const tree = new HeartTree({ wind, height: 2.1, generation: 6 });
  const oak = new BoxTree({ wind, height: 0.95 });
  const disc = { endless: false, size: 3, blades: 9000, height: 0.24 };
  const grass = new Meadow({ wind, ...disc, ground: '#4d6a24' });
  tree.position.set(-0.35, 0, -0.2);
  oak.position.set(0.65, 0, 0.6);

  const sun = new DirectionalLight('#fff0d6', 3);
  sun.position.set(-2, 4, 2);
  sun.castShadow = true;
  sun.shadow.mapSize.set(2048, 2048);
  sun.shadow.normalBias = 0.02;
  const sky = new HemisphereLight('#e4eeff', '#a8936c', 1.5);
  scene.add(tree, oak, grass, sun, sky);

  // Call this before each frame.
  function update(seconds: number, strength: number): void {
    wind.time = seconds;
    wind.strength = strength;
  }
  // #endregion
  return update;
}
