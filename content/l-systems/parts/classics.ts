// Figure numbers are those of Prusinkiewicz and Lindenmayer, The Algorithmic Beauty of Plants.

export const classics: Record<string, string> = {
  Bush: `# After figure 1.25
n=6, δ=22.5°
width: 0.45
axiom: A
A -> [&FL!A]/////'[&FL!A]///////'[&FL!A]
F -> S/////F
S -> FL
L -> ['''^^{-f+f+f-|-f+f+f}]
`,
  Flowers: `# After figure 1.26. '(24) is pink.
n=5, δ=18°
width: 0.4
#define PETAL {--f++f++f--|--f++f++f}
axiom: P
P -> I+[P+W]--//[--L]I[++L]-[PW]++PW
I -> FS[//&&L][//^^L]FS
S -> SFS
L -> ['(6){+f-ff-f+|+f-ff-f}]
W -> [&&&FF/B////B////B////B////B]
B -> ['(21)^F]['(24) &&&& PETAL]
`,
  Weed: `# Figure 1.24f
n=5, δ=22.5°
width: 0.5
axiom: X
X -> F-[[X]+X]+F[+FX]-X
F -> FF
`,
  Chance: `# Figure 1.27. Try a new seed.
n=5, δ=25.7°
width: 0.4
axiom: F
F -> F[+F]F[-F]F (0.33)
F -> F[+F]F (0.33)
F -> F[-F]F (0.34)
`,
  Signals: `# Figure 1.31a
n=30, δ=22.5°
width: 0.3
#ignore: +-F
axiom: F1F1F1
0 < 0 > 1 -> 1[+F1F1]
1 < 0 > 1 -> 1F1
1 < 1 > 0 -> 0
1 < 1 > 1 -> 0
+ -> -
- -> +
`,
  Monopodial: `# After figure 2.6: Honda's tree
n=10
#define r 0.9
#define v 0.707
axiom: A(1,0.25)
A(l,w) -> !(w)F(l)[&(45)B(l*0.7,w*v)]/(137.5)A(l*r,w*v)
B(l,w) -> !(w)F(l)[-(45)$C(l*0.7,w*v)]C(l*r,w*v)
C(l,w) -> !(w)F(l)[+(45)$B(l*0.7,w*v)]B(l*r,w*v)
`,
  Ternary: `# Figure 2.8a
n=6
tropism: 0, -1, 0
elasticity: 0.22
#define a 18.95
axiom: !(1)F(200)/(45)A
A -> !(1.732)F(50)[&(a)F(50)A]/(94.74)[&(a)F(50)A]/(132.63)[&(a)F(50)A]
F(l) -> F(l*1.109)
!(w) -> !(w*1.732)
`,
  Snowflake: `# Koch's curve, three times over
n=4, δ=60°
width: 0.6
axiom: F--F--F
F -> F+F--F+F
`,
};
