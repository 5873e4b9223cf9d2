package org.flowshop.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowshop.dsl.format.Formatter;
import org.junit.jupiter.api.Test;

class FormatterTest {
    @Test
    void linesTimesUpAndKeepsComments() {
        String typed =
                """


                // The line
                shop   “Paint” machines Cut,Weld // in order


                job A[1,(1,2 ,3;0.5)]volume 4 job "Door 7" [ 100 ,
                   2 ]   // big
                  /* between */
                job 切削 [-,12.5]
                run Quick{limit 2 s seed 1} run Long {
                minimize 0.5*makespan+flowtime,wip algorithm ga{a=1 b=[x:1,y:2]}
                // last
                }
                schedule S [A,
                切削] experiment E { sweep Long . a [1,2] } run Empty { }""";
        assertThat(Formatter.format(typed))
                .contains(
                        """
                // The line
                shop "Paint"
                machines Cut, Weld  // in order

                job A        [  1, (1, 2, 3; 0.5)] volume 4
                job "Door 7" [100,              2]  // big
                /* between */
                job 切削     [  -,           12.5]
                run Quick { limit 2 s  seed 1 }
                run Long {
                  minimize 0.5 * makespan + flowtime, wip
                  algorithm ga { a = 1  b = [x: 1, y: 2] }
                  // last
                }
                schedule S [A,
                  切削]
                experiment E { sweep Long.a [1, 2] }
                run Empty {}
                """);
    }

    @Test
    void laysOutAPlant() {
        assertThat(
                        Formatter.format(
                                "machines A,B stage A{X,Y factor 2}job J[{ X:1 ,Y:2 },30]\nnote a b job K[100,2]closed  X 1 to 2"))
                .contains(
                        """
            machines A, B
            stage A { X, Y factor 2 }
            job J [{X: 1, Y: 2}, 30]
              note a b
            job K [100,  2]
            closed X 1 to 2
            """);
    }

    @Test
    void keepsWindowsLineEnds() {
        assertThat(Formatter.format("machines M\r\njob A [1] job B [2]"))
                .contains("machines M\r\njob A [1]\r\njob B [2]\r\n");
    }

    @Test
    void leavesABrokenFileAlone() {
        assertThat(Formatter.format("machines M job A [1")).isEmpty();
    }
}
