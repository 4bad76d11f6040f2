"""A linearly elastic body, solid or in plane strain, condensed to the nodes at which it may touch others."""

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import SuperLU, splu

from calculators.fem import Array, NoMesh
from calculators.fem.elements import Elements
from calculators.fem.limits import check_time

POISSON = 0.3

# Of a touching node's own stiffness. It holds a free body and carries next to nothing; any weaker, and rounding
# would decide where the body lies.
_SPRING = 1e-8


def lame(modulus: float) -> tuple[float, float]:
    shear = modulus / (2 * (1 + POISSON))
    return 2 * shear * POISSON / (1 - 2 * POISSON), shear


def stiffness(elements: Elements, modulus: float) -> sparse.bsr_array:
    count, points, nodes, dimensions = elements.gradients.shape
    flat = (elements.gradients * np.sqrt(elements.volumes)[..., None, None]).reshape(count, points, -1)
    products = (flat.transpose(0, 2, 1) @ flat).reshape(count, nodes, dimensions, nodes, dimensions)
    products = products.transpose(0, 1, 3, 2, 4).reshape(-1, dimensions**2)
    first, shear = lame(modulus)
    same = np.einsum("ik,jl->ijkl", np.eye(dimensions), np.eye(dimensions))
    law = first * same + shear * (same.transpose(0, 1, 3, 2) + same.transpose(0, 2, 1, 3))
    blocks = products @ law.reshape(dimensions**2, -1)
    return elements.matrix(blocks.reshape(count, nodes, nodes, dimensions, dimensions))


class Body:
    """Forces and displacements are [node, direction], and so is `held`, which marks what cannot move.

    `flexibility` gives the displacements of the `touching` nodes under forces at them, in the order of `freedoms`.
    Those are eliminated last, so that the last block of the factors is the condensed stiffness.
    """

    def __init__(self, elements: Elements, modulus: float, touching: Array, held: "Array | None" = None) -> None:
        check_time()
        self.elements, self.modulus = elements, modulus
        matrix = stiffness(elements, modulus)
        numbers = np.arange(elements.coordinates.size).reshape(elements.coordinates.shape)
        is_free = np.ones(numbers.shape, bool) if held is None else ~held
        inner = _sparse_order(matrix, np.delete(np.arange(elements.count), touching))
        self.freedoms = numbers[touching][is_free[touching]]
        self._order = np.append(numbers[inner][is_free[inner]], self.freedoms)
        last = len(self._order) - len(self.freedoms)
        matrix = matrix.tocsr()[self._order][:, self._order].tocsc()
        self._springs = _SPRING * matrix.diagonal() * (np.arange(len(self._order)) >= last)
        matrix += sparse.diags_array(self._springs)
        self._factors = _factorise(matrix, "NATURAL")
        upper = _last_block(self._factors, last)
        if upper.diagonal().min() <= 0:
            raise NoMesh
        inverse = lapack.dpotri(upper / np.sqrt(upper.diagonal())[:, None])[0]
        self.flexibility = inverse + np.triu(inverse, 1).T

    def displacements(self, forces: Array) -> Array:
        found = np.zeros(forces.size)
        found[self._order] = self._factors.solve(forces.ravel()[self._order])
        return found.reshape(forces.shape)

    def stray(self, displacements: Array) -> float:
        """The sum of the forces in the springs that hold it: what is missing to equilibrium."""
        return float(self._springs @ abs(displacements.ravel()[self._order]))

    def stresses(self, displacements: Array) -> Array:
        """The tensor at each node; in plane strain, its part within the plane."""
        gradient = self.elements.gradient(displacements)
        first, shear = lame(self.modulus)
        swelling = np.trace(gradient, axis1=1, axis2=2)[:, None, None] * np.eye(self.elements.dimensions)
        return np.asarray(first * swelling + shear * (gradient + gradient.transpose(0, 2, 1)))


def largest_principal(stresses: Array) -> Array:
    return np.asarray(np.linalg.eigvalsh(stresses)[:, -1])


def _factorise(matrix: sparse.csc_array, ordering: str) -> SuperLU:
    return splu(matrix, ordering, 0, options={"SymmetricMode": True})


def _last_block(factors: SuperLU, first: int) -> Array:
    """Of U. To show it, SuperLU copies both factors and keeps the copies, which it never reads: they are emptied."""
    block = factors.U[:, first:][first:].toarray()
    for copy in (factors.L, factors.U):
        copy.data, copy.indices = np.empty(0), np.empty(0, int)
    return np.asarray(block)


def _sparse_order(matrix: sparse.bsr_array, nodes: Array) -> Array:
    """`nodes` in an order that keeps the factors sparse. SuperLU tells it only of a matrix that it has factorised."""
    neighbours = sparse.csc_array((np.ones(len(matrix.indices)), matrix.indices, matrix.indptr))[nodes][:, nodes]
    dominant = neighbours + len(nodes) * sparse.eye_array(len(nodes))
    return np.asarray(nodes[np.argsort(_factorise(dominant, "MMD_AT_PLUS_A").perm_c)])
