package lts.model.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ConditionsTest {
    @Test
    void aBoundaryHasNoMoreDigitsThanItNeeds() {
        assertEquals(4, Conditions.between(3.21, 4.87));
        assertEquals(3.22, Conditions.between(3.214, 3.229));
        assertEquals(Math.nextUp(1.0), Conditions.between(1, Math.nextUp(1.0)));
    }

    @Test
    void anOpenEndIsLeftOutOfARange() {
        assertEquals("x >= 1 & x < 2.5", new Stretch("x", 1, 2.5, false).condition());
        assertEquals("x < 2.5", new Stretch("x", Double.NEGATIVE_INFINITY, 2.5, false).condition());
    }

    @Test
    void theOppositeOfAStretchNeedsNoNegation() {
        assertEquals("(x < 1 | x >= 2.5)", new Stretch("x", 1, 2.5, false).opposite());
        assertEquals("x >= 4", new Stretch("x", Double.NEGATIVE_INFINITY, 4, false).opposite());
    }
}
