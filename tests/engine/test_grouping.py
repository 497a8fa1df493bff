from reportgen.engine.grouping import equal_edges, group


def test_value_on_an_edge_joins_the_lower_interval():
    # In binary, 0.1 + 3 × 0.7 falls just short of 2.2.
    assert group([0.1, 0.8, 2.2, 2.21], equal_edges(0.1, 0.7, 4)).counts.tolist() == [2, 0, 1, 1]


def test_binary_noise_in_a_value_does_not_move_it_over_an_edge():
    assert group([0, 0.1 + 0.2], equal_edges(0, 0.3, 2)).counts.tolist() == [2, 0]
