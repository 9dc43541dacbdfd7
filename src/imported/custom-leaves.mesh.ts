import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  MeshLambertMaterial,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
  Vector2,
} from 'three';
import wornFragment from '../../shaders/imported/custom-leaves.frag.glsl?raw';
import wornVertex from '../../shaders/imported/custom-leaves.vert.glsl?raw';
import type { EncodedImage, ModelPart } from '../plants/core/model.ts';
import { ShapedMesh } from '../plants/core/shaped.mesh.ts';
import type { IvyLeaves } from '../plants/ivy/leaves.mesh.ts';
import type { Foliage } from '../plants/plant/foliage.mesh.ts';
import type { EmbeddedFile } from './embedded-file.ts';

type Host = Foliage | IvyLeaves;

/** A leaf as a file's reader gives it, or as a figure keeps it. */
interface Model {
  positions: Iterable<number>;
  indices: Iterable<number>;
  colours?: Iterable<number>;
  uvs?: Iterable<number>;
  texture?: EncodedImage;
}

/** A modelled leaf in the place of each of a plant's own, moved by that plant's shader. */
export class CustomLeaves extends ShapedMesh<MeshLambertMaterial> {
  private readonly host: Host;
  private readonly indices: number[];
  private readonly picture: EncodedImage | undefined;
  /** One copy, with its midrib along x as the plant's shader expects. */
  private readonly single: BufferGeometry;

  /** Nothing, unless the file has a leaf and it is to be worn. */
  static async from({ leaf, worn }: EmbeddedFile, host: Host): Promise<CustomLeaves | undefined> {
    if (!leaf || !worn) return undefined;
    if (!leaf.texture) return new CustomLeaves(host, { ...leaf, texture: undefined });
    const [, mimeType, base64] = leaf.texture.split(/:|;base64,/);
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: 'none' });
    const map = new Texture(image);
    map.setValues({ colorSpace: SRGBColorSpace, wrapS: RepeatWrapping, wrapT: RepeatWrapping });
    map.flipY = false;
    map.needsUpdate = true;
    return new CustomLeaves(host, { ...leaf, texture: { bytes, mimeType } }, map);
  }

  /** `map` is the leaf's texture, decoded. It is needed to draw the leaves, but not to bake them. */
  constructor(host: Host, leaf: Model, map: Texture | null = null) {
    const { vertex, uniforms } = host.shape;
    const look = { map, alphaTest: map ? 0.5 : 0, side: DoubleSide, vertexColors: true };
    super(new BufferGeometry(), new MeshLambertMaterial(look), {
      // The host's last file places each blade, by calling shapeBlade.
      vertex: [...vertex.slice(0, -1), wornVertex, ...vertex.slice(-1)],
      fragment: [wornFragment],
      uniforms,
    });
    this.host = host;
    this.indices = [...leaf.indices];
    this.picture = leaf.texture;
    // The host's bounds are those of a narrower leaf.
    this.frustumCulled = false;

    const positions = [...leaf.positions];
    const plain = new Color(leaf.texture ? 'white' : host.blade.style.colour).toArray();
    const colours = leaf.colours ?? positions.map((_, at) => plain[at % 3]);
    this.single = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(positions, 3))
      .setAttribute('color', new Float32BufferAttribute([...colours], 3))
      .setIndex(this.indices)
      .rotateZ(-Math.PI / 2);
    if (leaf.uvs) this.single.setAttribute('uv', new Float32BufferAttribute([...leaf.uvs], 2));
    this.single.computeVertexNormals();
  }

  /** Takes the place of the host's leaves as they now are. Call it whenever they change. */
  syncWithHost(): void {
    const { host, single } = this;
    const [copies, size] = [host.leaves.length, single.attributes.position.count];
    const geometry = new BufferGeometry();
    const add = (name: string, width: number, valuesOf: (copy: number) => number[]): void => {
      const values = Array.from({ length: copies }, (_, copy) => valuesOf(copy)).flat();
      geometry.setAttribute(name, new Float32BufferAttribute(values, width));
    };
    // Every vertex of a host's leaf carries that leaf's place and pose.
    for (const [name, { array, itemSize, count }] of Object.entries(host.geometry.attributes)) {
      if (single.hasAttribute(name)) continue;
      add(name, itemSize, (copy) => {
        const first = (copy * count * itemSize) / copies;
        return Array.from({ length: size * itemSize }, (_, at) => array[first + (at % itemSize)]);
      });
    }
    for (const [name, { array, itemSize }] of Object.entries(single.attributes)) {
      add(name, itemSize, () => [...array]);
    }
    geometry.setIndex(
      host.leaves.flatMap((_, copy) => this.indices.map((corner) => copy * size + corner)),
    );

    this.geometry.dispose();
    this.geometry = geometry;
    host.visible = false;
    host.parent?.add(this);
  }

  bake(): ModelPart[] {
    const { position, color, uv } = this.single.attributes;
    const vertices = Array.from({ length: position.count }, (_, vertex) => vertex);
    const [{ name, positions, indices }] = this.host.bake({
      style: this.host.blade.style,
      points: vertices.map((at) => new Vector2(position.getX(at), position.getY(at))),
      relief: vertices.map((at) => position.getZ(at)),
      indices: this.indices,
    });
    const repeated = ({ array, itemSize }: typeof uv): Float32Array =>
      new Float32Array((positions.length / 3) * itemSize).map((_, at) => array[at % array.length]);
    const paint = { colours: repeated(color), uvs: uv && repeated(uv), texture: this.picture };
    return [{ name, positions, indices, ...paint, doubleSided: true }];
  }

  /** Gives the host its own leaves back. */
  override dispose(): void {
    super.dispose();
    this.material.map?.dispose();
    this.host.visible = true;
    this.visible = false;
    // Not at once: the scene may be walking its children.
    queueMicrotask(() => this.removeFromParent());
  }
}
